// A case as a URL fragment. Links are kept by users, so a released version must open for ever.
// Version 1 is `#v1_BODY_CHECK`: BODY is the case's judge input joined by dots, with a letter for each operator.
import { parse } from '../../format/parse.js';
import { inputText } from '../../format/print.js';
import { OPERATORS, type Problem } from '../../model/problem.js';

/** Add, subtract, multiply, divide: the order of OPERATORS. */
const LETTERS = 'asmd';

/** Without it, a link that lost or changed a digit would open as another case. */
export function checksum(body: string): string {
  return [...body].reduce((sum, character) => (sum * 131 + character.charCodeAt(0)) % 1_679_609, 0).toString(36);
}

export function toFragment(problem: Problem): string {
  const body = inputText([problem])
    .replace(/([-+*/]) /g, (_, operator) => LETTERS[OPERATORS.findIndex((known) => known === operator)])
    .trim()
    .split(/\s/)
    .slice(1)
    .join('.');
  return `#v1_${body}_${checksum(body)}`;
}

/** The case, or else a sentence on why the link does not open. */
export function fromFragment(fragment: string): Problem | string {
  const damaged = 'This link is damaged or cut short, so its case cannot be opened.';
  const [version, body = '', check, ...surplus] = fragment.split('_');
  if (/^#v([2-9]|[1-9]\d+)$/.test(version)) return 'This link was made by a newer version of the playground.';
  if (version !== '#v1' || check !== checksum(body) || surplus.length > 0) return damaged;
  try {
    return parse(
      `1 ${body.replaceAll('.', ' ').replace(/[asmd]/g, (letter) => OPERATORS[LETTERS.indexOf(letter)])}`,
    )[0];
  } catch {
    return damaged;
  }
}
