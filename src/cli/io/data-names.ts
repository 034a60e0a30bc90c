// What the name of a data file says: whether it is meant as an input, and where its answers may be.
import path from 'node:path';

/** The last "in" or "input" that stands as a word in a file's name: 1.in, in1.txt, x_input.txt. */
const INPUT_WORD = /^(.*)(?<![a-z])(in|input)(?![a-z])([^./\\]*(?:\.txt|\.\d+)?)$/is;
const INPUT_FOLDER = /^(in|input)(s?)$/i;
/** In such a folder, these names are data. A source, a README or a hidden file is not. */
const DATA_NAME = /^(?!readme)[^.]+(\.(txt|dat|\d+))*$/i;
/** Polygon calls an input 01, and its answers 01.a. */
const POLYGON_NAME = /^\d+$/;
const ANSWER_WORDS = ['ans', 'out', 'output', 'answer'];

function folderNameOf(file: string): string {
  return path.basename(path.dirname(path.resolve(file)));
}

/** The words for answers, in the letter case of the word for the input. */
function answerWordsLike(word: string): string[] {
  const isCapital = (at: number): boolean => /[A-Z]/.test(word[Math.min(at, 1)]);
  return ANSWER_WORDS.map((other) =>
    [...other].map((letter, at) => (isCapital(at) ? letter.toUpperCase() : letter)).join(''),
  );
}

export function hasInputWord(file: string): boolean {
  return INPUT_WORD.test(path.basename(file));
}

export function isNamedAsInput(file: string): boolean {
  const name = path.basename(file);
  return (
    hasInputWord(name) || POLYGON_NAME.test(name) || (DATA_NAME.test(name) && INPUT_FOLDER.test(folderNameOf(file)))
  );
}

/** The paths at which the answers to an input may be, with the best first. */
export function answerPaths(input: string): string[] {
  const [, before, word, after] = INPUT_WORD.exec(input) ?? [];
  const beside = word ? answerWordsLike(word).map((other) => before + other + after) : [];
  const [, folderWord, plural] = INPUT_FOLDER.exec(folderNameOf(input)) ?? [];
  const folders = folderWord
    ? answerWordsLike(folderWord).map((other) => path.join(input, '..', '..', other + plural))
    : [];
  // Only the same name counts there. Beside in/1.in, the file out/1.out is as likely a program's own output.
  return [...beside, `${input}.a`, ...folders.map((folder) => path.join(folder, path.basename(input)))];
}
