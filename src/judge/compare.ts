// A program's output against the right one, token by token.
import { UNDECODABLE } from '../format/decode.js';
import { quote } from '../model/errors.js';

export interface Mismatch {
  readonly caseNumber: number;
  /** The line of the output at fault; null where nothing was printed for the case. */
  readonly actual: string | null;
  /** Whether the output is right as far as it goes. */
  readonly endsEarly?: boolean;
  /** What is wrong with the form; null for a well-formed wrong answer. */
  readonly slip: string | null;
}

const ANSWER = /^(0|-?[1-9]\d*|IMPOSSIBLE)$/;
const NO_ASCII = /[\u0080-\uffff]/g;
const NO_ANSWER = 'the answer is missing after the colon';
const EXTRA_TEXT = 'extra text follows the answer';
const EXTRA_OUTPUT = 'extra output follows the last answer; print debug lines to stderr';

function tokensOf(output: string): string[] {
  return output.match(/\S+/g) ?? [];
}

/** The answers with which the tokens start, up to the first that is in the wrong format. */
function leadingAnswers(tokens: readonly string[]): string[] {
  let at = 0;
  while (tokens[at] === 'Case' && tokens[at + 1] === `#${at / 3 + 1}:` && ANSWER.test(tokens[at + 2])) at += 3;
  return tokens.slice(0, at).filter((_, index) => index % 3 === 2);
}

/** The answers of an output that is well formed to its end. */
export function answersOf(output: string): string[] | undefined {
  const tokens = tokensOf(output);
  const answers = leadingAnswers(tokens);
  return 3 * answers.length === tokens.length ? answers : undefined;
}

/** The answers of a run that may have been cut short, even within a number. */
export function answersSoFar(output: string): string[] {
  return leadingAnswers(tokensOf(output.slice(0, output.lastIndexOf('\n') + 1)));
}

/** An answer as a number, with IMPOSSIBLE below all others. */
export function valueOf(answer: string): number {
  return answer === 'IMPOSSIBLE' ? -Infinity : Number(answer);
}

function answerSlip(token: string): string | null {
  if (ANSWER.test(token)) return null;
  if (/^[-+]?[\d.]+e[-+]?\d+$/i.test(token)) return `${quote(token)} has an exponent; print every digit`;
  if (/^[-+]?\d*\.\d*$/.test(token)) return `${quote(token)} has a decimal point; print a whole number`;
  if (/^impossible/i.test(token)) return `${quote(token)} must be spelled IMPOSSIBLE`;
  if (token === 'Case') return NO_ANSWER;
  return `${quote(token)} is neither a plain whole number nor IMPOSSIBLE`;
}

/**
 * @param rest the tokens of the output from the one at fault
 * @param later the lines after this one
 */
function labelSlip(line: string, caseNumber: number, rest: readonly string[], later: readonly string[]): string {
  const label = `Case #${caseNumber}:`;
  const printed = /^Case #(\d+): /.exec(line)?.[1];
  if (printed && Number(printed) > caseNumber) return `the line for case ${caseNumber} is missing`;
  if (printed && Number(printed) === caseNumber - 1 && tokensOf(line).length > 3) return EXTRA_TEXT;
  const comesLater = rest.join(' ').includes(label) || later.some((other) => /^\s*case/i.test(other));
  if (/^case/i.test(line) || ANSWER.test(line) || !comesLater) return `the line must start with "${label} "`;
  return `extra output stands where "${label}" belongs; print debug lines to stderr`;
}

/** The answers of an output for `count` cases, up to the first slip in its format. Extra text stays with its answer. */
export function readOutput(output: string, count: number): { answers: string[]; slip?: string } {
  const answers = leadingAnswers(tokensOf(output)).slice(0, count);
  const echo = Array.from({ length: count }, (_, index) => `Case #${index + 1}: ${answers[index] ?? 0}\n`);
  const mismatch = firstMismatch(output, echo.join(''));
  if (!mismatch) return { answers };
  const read = answers.length;
  const extra = new RegExp(`#${read}:\\s+\\S+[^\\S\\r\\n]*(.*)`).exec(output)?.[1].trimEnd();
  const isNextCase = read < count && extra?.startsWith(`Case #${read + 1}:`);
  if (read === 0 || !extra || isNextCase) return { answers, slip: `Case ${mismatch.caseNumber}: ${mismatch.slip}` };
  answers[read - 1] += ` ${extra}`;
  return { answers, slip: `Case ${read}: ${EXTRA_TEXT}` };
}

export function firstMismatch(output: string, expected: string): Mismatch | undefined {
  const wanted = tokensOf(expected);
  const count = Math.ceil(wanted.length / 3);
  let index = 0;
  let lineOfLastToken = '';
  const lines = output.split(/\r\n?|\n/);
  for (const [at, line] of lines.entries()) {
    for (const token of tokensOf(line)) {
      if (token !== wanted[index]) {
        const caseNumber = Math.floor(index / 3) + 1;
        const actual = line.trim();
        if (index === wanted.length) return { caseNumber: count, actual, slip: EXTRA_OUTPUT };
        const slip =
          index % 3 === 2
            ? answerSlip(token)
            : labelSlip(actual, caseNumber, tokensOf(output).slice(index), lines.slice(at + 1));
        return { caseNumber, actual: slip === NO_ANSWER ? lineOfLastToken.trim() : actual, slip };
      }
      index++;
      lineOfLastToken = line;
    }
  }
  if (index === wanted.length) return undefined;
  const given = Math.floor(index / 3);
  const slip = index % 3 === 2 ? NO_ANSWER : `lines are missing: the output has ${given} of ${count} answers`;
  return { caseNumber: given + 1, actual: index % 3 === 0 ? null : lineOfLastToken.trim(), endsEarly: true, slip };
}

/**
 * Like `firstMismatch`, for a program's own output. A judge compares its bytes, so right tokens must be ASCII too.
 * @param output the bytes as text
 */
export function mismatchInBytes(bytes: Uint8Array, output: string, expected: string): Mismatch | undefined {
  // Without a byte-order mark, the zero bytes of UTF-16 stay in the text.
  const isUtf16 = bytes[0] === 0xff || bytes[0] === 0xfe ? bytes.includes(0) : output.includes('C\0a\0s\0e');
  const text = bytes[0] === 0xef && bytes[1] === 0xbb ? `\ufeff${output}` : output;
  // A no-break space of a legacy encoding is undecodable.
  const mismatch = firstMismatch(output.replaceAll(UNDECODABLE, ' '), expected);
  if (mismatch && !isUtf16) return output.includes(UNDECODABLE) ? firstMismatch(output, expected) : mismatch;
  const at = isUtf16 ? 0 : text.search(NO_ASCII);
  if (at < 0) return undefined;
  const cause = text[at] === '\ufeff' ? 'a byte-order mark' : 'a no-break space or the like';
  const [line] = text.slice(text.lastIndexOf('\n', at) + 1).split(/[\r\n]/, 1);
  return {
    caseNumber: Math.max(1, Math.ceil(tokensOf(text.slice(0, at)).length / 3)),
    actual: line.replace(NO_ASCII, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`),
    slip: `the output ${isUtf16 ? 'is in UTF-16' : `has ${cause}`}; print plain ASCII`,
  };
}
