// Reads a file of answers, which may be saved in any form that an input may.
import { toPlainText } from '../../format/decode.js';
import { isTitle } from '../../format/parse.js';
import { counted } from '../../format/print.js';
import { ANSWER } from '../../judge/compare.js';
import { InputError, quote } from '../../model/errors.js';

const FIRST_LABEL = /^\s*Case\s+#1:/;

/** Where the answers start. A first line such as "case 1: 8" is a slip, and no title, unless the answers follow it. */
function afterTitle(text: string): number {
  const [line] = /^\s*.*/.exec(text) as RegExpExecArray;
  const isOnlyLine = !/\S/.test(text.slice(line.length));
  if (isOnlyLine || FIRST_LABEL.test(text) || !isTitle(line.trim().split(' '))) return 0;
  return /^\s*case\b/i.test(line) && !FIRST_LABEL.test(text.slice(line.length)) ? 0 : line.length;
}

/** @param token the one at fault, or null at the end of the text */
function errorAt(text: string, token: RegExpExecArray | null, expected: string): InputError {
  const line = text.slice(0, token?.index ?? text.trimEnd().length).split('\n').length;
  return new InputError(expected, token ? quote(token[0]) : 'the end of the file', { line });
}

/**
 * The plain text of the answers to `count` cases, or undefined for an empty file.
 * @throws InputError with the line of the first fault
 */
export function readAnswers(bytes: Uint8Array, count: number): string | undefined {
  const text = toPlainText(bytes);
  if (!/\S/.test(text)) return undefined;
  const start = afterTitle(text);
  const tokens = /\S+/g;
  tokens.lastIndex = start;
  for (let number = 1; number <= count; number++) {
    for (const wanted of ['Case', `#${number}:`, ANSWER]) {
      const token = tokens.exec(text);
      if (token && (typeof wanted === 'string' ? token[0] === wanted : wanted.test(token[0]))) continue;
      throw errorAt(text, token, wanted === ANSWER ? 'a plain whole number or IMPOSSIBLE' : `"Case #${number}:"`);
    }
  }
  const extra = tokens.exec(text);
  if (extra) throw errorAt(text, extra, `the end of the file, as the input has ${counted(count, 'case')}`);
  return start > 0 ? text.slice(start).trimStart() : text;
}
