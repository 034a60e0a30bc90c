// The rules of format/strict.ts as a program for a judge, which has Python but nothing of ours.
import { contestLimits, type TestSet } from '../../model/limits.js';
import { OPERATORS } from '../../model/problem.js';

function limitsOf(set: TestSet): string {
  return Object.entries(contestLimits(set))
    .map(([name, { min, max }]) => `"${name}": (${min}, ${max})`)
    .join(', ');
}

export function validator(): string {
  return String.raw`#!/usr/bin/env python3
# Usage: validate.py [--set 1|2] < FILE. Exits with 42 for a valid file, and 43 for any other.
import argparse
import re
import sys

LIMITS = {
    1: {${limitsOf(1)}},
    2: {${limitsOf(2)}},
}
parser = argparse.ArgumentParser()
parser.add_argument("--set", type=int, choices=LIMITS, default=2)
limits = LIMITS[parser.parse_args().set]
lines = sys.stdin.buffer.read().decode("latin-1").split("\n")
position = 0


def expect(holds, what):
    if not holds:
        print(f"line {position}: expected {what}", file=sys.stderr)
        sys.exit(43)


def record(count):
    global position
    position += 1
    expect(position < len(lines), "a further line that ends in LF")
    tokens = lines[position - 1].split(" ")
    expect(len(tokens) == count, f"{count} values with one space between them")
    return tokens


def whole(token, name, bounds=None):
    low, high = bounds or limits[name]
    is_plain = re.fullmatch("0|[1-9][0-9]{0,8}", token)
    expect(is_plain and low <= int(token) <= high, f"{name} from {low} to {high}, found {token[:20]!a}")
    return int(token)


def crossing(row, column, size):
    return whole(row, "a row", (1, size)), whole(column, "a column", (1, size))


for _ in range(whole(record(1)[0], "cases")):
    n, p, m, row, column = record(5)
    size, customers = whole(n, "size"), whole(p, "customers")
    whole(m, "minutes")
    taken = {crossing(row, column, size)}
    for _ in range(4):
        operator, k = record(2)
        expect(operator in ${JSON.stringify(OPERATORS).replaceAll(',', ', ')}, "one of ${OPERATORS.join(' ')}")
        whole(k, "amount")
    for _ in range(customers):
        row, column, payment = record(3)
        home = crossing(row, column, size)
        expect(home not in taken, "a free crossing")
        taken.add(home)
        whole(payment, "payment")
expect(lines[position:] == [""], "the end of the input after this line")
sys.exit(42)
`;
}
