import { parse, parseCase } from '../../format/parse.js';

/** The contest's samples, by Google. The first is of set 1. */
export const SAMPLES = [
  '2  3 0 1 1 2  +1 -2 +3 /4  3 0 1 2 3  -2 -2 -2 -2',
  '3  3 1 3 1 3  +4 -2 *1 /4  1 2 4  2 2 1 1 2  +2 +3 *2 *1  1 1 4  2 2 1  3 1 2 1 3  +1 *1 -3 /4  2 2 2',
].map((text) => parse(text));

/** Cases on which people's solutions go wrong. With every seed, the suite has these and changed copies of them. */
export const TRAPS = [
  '2 1 2 2 1  -3 /2 *2 /3  1 1 2',
  '2 0 3 2 1  /2 -1 +2 +1',
  '2 0 1 1 2  -1 -1 +1 -1',
  '2 0 1 2 2  /3 -3 +3 -1',
  '2 0 1 2 1  -2 -3 *2 /1',
  '2 1 1 2 1  -1 -3 +3 *2  2 2 2',
  '9 1 20 1 3  /1 *3 +3 *4  8 8 3',
  '9 0 20 8 9  /1 -1 *4 +2',
  '2 1 3 1 1  +1 /3 +2 -3  2 1 1',
  '2 1 1 2 1  +1 +1 +1 +1  1 1 1',
  '2 1 1 1 1  -1 -1 -1 -1  2 2 1',
  '2 0 1 1 1  +1 -1 -1 -1',
  '2 0 1 1 1  +1 +1 +1 +1',
  '10 2 16 1 6  +1 -4 *4 *4  1 7 1  10 1 1',
  '2 1 1 1 1  +1 +1 +1 +1  2 2 1',
  '2 0 18 2 1  +4 *4 *4 +1',
].map(parseCase);
