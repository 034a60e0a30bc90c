// What the message of a compiler or a runtime says about the lines of the user's file.
import { literally } from '../../judge/report/excerpt.js';

/** The lines of the file at which a message has an error. A warning or a note does not count. */
export function errorLines(message: string, file: string): number[] {
  const place = `${literally(file)}:(\\d+)`;
  const forms = [
    // C, C++, Java and Kotlin; Rust; Python.
    `${place}[\\d:]* (?:fatal )?error`,
    `^error.*\\s+--> ${place}`,
    `${literally(file)}"?, line (\\d+)`,
  ];
  // Go, Node and stack traces have neither word, and give only the places of errors.
  const hasKinds = /\bwarning\b|\berror(\[\w+\])?:|, line \d/.test(message);
  const found = message.matchAll(new RegExp(hasKinds ? forms.join('|') : place, 'gm'));
  return [...found].map((groups) => Number(groups.slice(1).find(Boolean)));
}

/**
 * Sorts failed builds of one source, with the one that understood the most of it first. A standard that lacks a
 * feature complains about valid code too, so its first error is earlier, or it has more errors.
 */
export function byProgress<Failed extends { readonly error: string }>(
  failures: readonly Failed[],
  file: string,
): Failed[] {
  const measured = failures.map((failure) => {
    const lines = errorLines(failure.error, file);
    // Without an error at a line, as when only the linker fails, it got past all of them.
    return { failure, first: Math.min(Number.MAX_SAFE_INTEGER, ...lines), count: lines.length };
  });
  return measured.sort((a, b) => b.first - a.first || a.count - b.count).map(({ failure }) => failure);
}
