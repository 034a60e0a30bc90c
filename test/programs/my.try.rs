// rustc would not take this file's name for a crate's.
use std::{collections::HashMap, io::Read};

fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_whitespace();
    let mut next = || words.next().map(|word| word.parse().unwrap_or(word.as_bytes()[0] as i64)).unwrap();
    for i in 1..=next() {
        let (n, p, m) = (next(), next(), next());
        let mut best = HashMap::from([(next() * 12 + next(), 0)]);
        let tolls = [-12, 1, -1, 12].map(|step| (step, next() as u8, next()));
        let customers: HashMap<_, _> = (0..p).map(|j| (next() * 12 + next(), (256 << j, next()))).collect();
        for _ in 0..m {
            for (from, v) in best.clone() {
                for (step, op, k) in tolls {
                    let (state, to) = (from + step, (from + step) & 255);
                    if (to / 12).min(to % 12) < 1 || (to / 12).max(to % 12) > n {
                        continue;
                    }
                    let paid = match op { b'+' => v + k, b'-' => v - k, b'*' => v * k, _ => i64::div_euclid(v, k) };
                    let (bit, pays) = *customers.get(&to).filter(|(bit, _)| bit & state == 0).unwrap_or(&(0, 0));
                    for (state, total) in [(state, paid), (state | bit, paid + pays)] {
                        best.entry(state).and_modify(|old| *old = total.max(*old)).or_insert(total);
                    }
                }
            }
        }
        let answer = best.iter().filter(|(state, _)| *state >> 8 == (1 << p) - 1).map(|(_, v)| v).max();
        println!("Case #{}: {}", i, answer.map_or("IMPOSSIBLE".into(), |v| v.to_string()));
    }
}
