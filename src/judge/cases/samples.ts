import { parse } from '../../format/parse.js';

/** The contest's samples, by Google. The first is of set 1. */
export const SAMPLES = [
  '2  3 0 1 1 2  +1 -2 +3 /4  3 0 1 2 3  -2 -2 -2 -2',
  '3  3 1 3 1 3  +4 -2 *1 /4  1 2 4  2 2 1 1 2  +2 +3 *2 *1  1 1 4  2 2 1  3 1 2 1 3  +1 *1 -3 /4  2 2 2',
].map((text) => parse(text));
