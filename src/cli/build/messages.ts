// What the message of a compiler or a runtime says about the lines of the user's file.
import { literally } from '../../judge/report/excerpt.js';
import type { FailedBuild } from './build-folder.js';

/** The lines of the file at which a message has an error. A warning or a note does not count. */
export function errorLines(message: string, file: string): number[] {
  const place = `${literally(file)}:(\\d+)`;
  const forms = [
    // C, C++, Java and Kotlin; Rust; Python.
    `${place}[\\d:]* (?:fatal )?error`,
    `^error.*\\s+--> ${place}`,
    `${literally(file)}"?, line (\\d+)`,
  ];
  // A message in one of those forms may name the line of a warning or a note too, so only the forms count.
  // In any other, as from Go, Node or a stack trace, each line that is named is an error.
  const hasForm = /\bwarning\b|\berror(\[\w+\])?:|, line \d/.test(message);
  const found = message.matchAll(new RegExp(hasForm ? forms.join('|') : place, 'gm'));
  return [...found].map((groups) => Number(groups.slice(1).find(Boolean)));
}

/**
 * The failed builds that understood more of the source than the usual one, with the best first. A standard that lacks
 * a feature complains about valid code too, so its first error stands earlier, or it has more errors.
 */
export function betterThan(usual: FailedBuild, failures: readonly FailedBuild[], file: string): FailedBuild[] {
  if (usual.recipe.asksForNewer?.test(usual.error) === false) return [];
  const usualLines = errorLines(usual.error, file);
  // Only C and C++ name a compiler. All Pythons are compared with each other, and so are the editions of Rust.
  const rivals = failures.filter(
    (one) => one !== usual && one.recipe.native?.compiler === usual.recipe.native?.compiler,
  );
  const ranked = [usual, ...rivals]
    .map((failure) => ({ failure, lines: errorLines(failure.error, file) }))
    // An older standard counts only if it adds no error of its own. It may fail at a valid call of a template,
    // and then never see the slip in that template.
    .filter(({ failure, lines }) => !failure.recipe.isOlder || lines.every((line) => usualLines.includes(line)))
    .sort((a, b) => firstOf(b.lines) - firstOf(a.lines) || a.lines.length - b.lines.length)
    .map(({ failure }) => failure);
  return ranked.slice(0, ranked.indexOf(usual));
}

/** A build without an error at a line, as when only the linker fails, got past all lines. */
function firstOf(lines: readonly number[]): number {
  return Math.min(Number.MAX_SAFE_INTEGER, ...lines);
}
