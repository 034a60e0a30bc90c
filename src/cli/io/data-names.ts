// What the name of a data file says: whether it is meant as an input, and where its answers may be.
import { existsSync } from 'node:fs';
import path from 'node:path';

/** It stands as a word of its own, perhaps in the plural: 1.in, in1.txt, x_input.txt, Inputs. */
const INPUT_WORD = /(?<![a-z])(?:input|inp|in)(?=s?(?![a-z]))/i;
const ANSWER_WORDS = ['ans', 'out', 'output', 'answer'];
/** No ending follows the word but that of plain data, and no prose. So read_input.py is no input. */
const INPUT_NAME = /(?<![a-z])(input|inp|in)(?! ?[a-z])[^.]*(\.txt|\.\d+)?$/i;
const ANSWER_NAME = new RegExp(`(?<![a-z])(${ANSWER_WORDS.join('|')})s?(?![a-z])`, 'i');
const INPUT_FOLDER = /^(input|inp|in)s?$/i;
/** In such a folder, these names are data. A source, a README or a hidden file is not. */
const DATA_NAME = /^(?!readme)[^.]+(\.(txt|dat|\d+))*$/i;

export function isNamedAsInput(file: string): boolean {
  const name = path.basename(file);
  if (ANSWER_NAME.test(name) && !/\.inp?$/i.test(name)) return false;
  // Polygon calls an input 01, and its answers 01.a. Without those, digits may name a built program.
  if (/^\d+$/.test(name) && existsSync(`${file}.a`)) return true;
  const folder = path.basename(path.dirname(path.resolve(file)));
  return INPUT_NAME.test(name) || (DATA_NAME.test(name) && INPUT_FOLDER.test(folder));
}

/** The words for answers, in the letter case of the word for the input. */
function answerWordsLike(word: string): string[] {
  const isCapital = (at: number): boolean => /[A-Z]/.test(word[Math.min(at, 1)]);
  return ANSWER_WORDS.map((other) =>
    [...other].map((letter, at) => (isCapital(at) ? letter.toUpperCase() : letter)).join(''),
  );
}

/** Each word for an input stays, or becomes one for answers. The first result is the path itself. */
function rewordings(name: string): string[] {
  const found = INPUT_WORD.exec(name);
  if (!found) return [name];
  const [word] = found;
  const ends = rewordings(name.slice(found.index + word.length));
  return [word, ...answerWordsLike(word)].flatMap((other) =>
    ends.map((end) => name.slice(0, found.index) + other + end),
  );
}

/** The paths at which the answers to an input may be. Only the part of its path below `folder` is reworded. */
export function answerPaths(input: string, folder: string): string[] {
  const below = path.relative(folder, input);
  return [...rewordings(below).slice(1), `${below}.a`].map((name) => path.join(folder, name));
}
