// What the message of a compiler or a runtime says about the lines of the user's file.
import { literally } from '../../judge/report/excerpt.js';
import { languageByEnding } from '../languages/index.js';
import type { FailedBuild } from './build-folder.js';

/** The lines of the file at which a message has an error. A warning or a note does not count. */
export function errorLines(message: string, file: string): number[] {
  const place = `${literally(file)}:(\\d+)`;
  const { messages } = languageByEnding(file) ?? {};
  const form = messages?.errorAt?.(literally(file)) ?? `${place}[\\d:]* (?:fatal )?error`;
  // A message in that form may name the line of a warning or a note too, so only the form counts.
  // In any other, such as a stack trace, each line that is named is an error.
  const hasForm = /\bwarning\b|\berror(\[\w+\])?:/.test(message) || messages?.place?.test(message);
  const found = message.matchAll(new RegExp(hasForm ? form : place, 'gm'));
  return [...found].map(([, line]) => Number(line));
}

/**
 * The failed builds that understood more of the source than the usual one, with the best first. A standard that lacks
 * a feature complains about valid code too, so its first error stands earlier, or it has more errors.
 */
export function betterThan(usual: FailedBuild, failures: readonly FailedBuild[], file: string): FailedBuild[] {
  if (usual.recipe.asksForNewer?.test(usual.error) === false) return [];
  const usualLines = errorLines(usual.error, file);
  // Recipes that name no compiler are all compared with each other.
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
