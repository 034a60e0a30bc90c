// Example submissions for a judge: the textbook solutions, and the C++ one with known mistakes put into it.
import { MISTAKES } from '../mistakes/catalog.js';

interface Mutation {
  /** The id of the mistake. */
  readonly id: string;
  readonly passesSet1?: boolean;
  readonly right: string | RegExp;
  readonly wrong: string;
}

const DIVISION = /return coins \/ k .*/;

const MUTATIONS: readonly Mutation[] = [
  { id: 'truncating-division', right: DIVISION, wrong: 'return coins / k;' },
  { id: 'float-division', right: DIVISION, wrong: 'return __builtin_floorf(float(coins) / k);' },
  { id: 'toll-order', right: /\{-1, 0, 0, 1\}.*/, wrong: '{-1, 0, 1, 0}, RIGHT[4] = {0, 1, 0, -1};' },
  { id: 'never-stays', right: /next = best;.*/, wrong: 'next.assign(cells, vector<Coins>(everyone + 1, UNREACHED));' },
  { id: '32-bit-coins', right: 'Coins pay(', wrong: 'int pay(' },
  { id: 'marker-too-near', passesSet1: true, right: 'numeric_limits<Coins>', wrong: 'numeric_limits<int>' },
  { id: 'negative-unreachable', passesSet1: true, right: 'answer == UNREACHED', wrong: 'answer < 0' },
  {
    id: 'first-visit',
    passesSet1: true,
    right: /(next\[to\]\[served\] = [^;]*;).*/,
    wrong: 'if (!(bit[to] & ~served)) $1',
  },
  {
    id: 'ignores-customers',
    passesSet1: true,
    right: /everyone = \(1 << p\) - 1([^]*) {4}bit\[home\] = .*\n/,
    wrong: 'everyone = 0$1',
  },
];

/** By path below `submissions`. With points, a program that passes set 1 counts as partly accepted. */
export function submissions(
  textbooks: Readonly<Record<'cpp' | 'py' | 'ts', string>>,
  isScored: boolean,
): [string, string][] {
  const tidy = (text: string): string => text.replaceAll('\r', '').replace(/ docs\/lesson.*/, '');
  const cpp = tidy(textbooks.cpp);
  const wrong = MUTATIONS.map(({ id, passesSet1, right, wrong }): [string, string] => {
    const folder = passesSet1 && isScored ? 'partially_accepted' : 'wrong_answer';
    const rule = MISTAKES.find((mistake) => mistake.id === id)?.rule;
    const name = id === 'ignores-customers' ? 'set-1-only' : id;
    return [
      `${folder}/${name}.cpp`,
      cpp.replace(/.*/, `// Wrong on purpose. It breaks the rule: ${rule}`).replace(right, wrong),
    ];
  });
  const accepted = Object.entries(textbooks).map(([ending, text]): [string, string] => [
    `accepted/textbook.${ending}`,
    // The format tells Python 3 from Python 2 by this line.
    ending === 'py' ? `#!/usr/bin/env python3\n${tidy(text)}` : tidy(text),
  ]);
  return [...accepted, ...wrong];
}
