// The part of a compiler's message or a traceback that matters.
import type { MessageForms } from '../trial.js';

/** A compiler's "error:" is sought first, as source code that it quotes in a warning may contain the other words. */
const FAULTS = [/\berror(\[\w+\])?:/, /error|exception|panic|assert|undefined reference/i];
/** The file and line of a fault may stand this many lines above its message. */
const PLACE_REACH = 4;

/** The part of a regular expression that matches this text. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Whether the line has a place in a file that one of the words names. */
function isInOwnFile(line: string, { place }: MessageForms, words: readonly string[]): boolean {
  const names = words.map((word) => word.replace(/.*[/\\]/, '')).filter((name) => name.includes('.'));
  // The name must stand whole: "e.py" is also the end of "parse.py".
  const hasName = (name: string): boolean => new RegExp(`(?<![\\w.-])${literally(name)}[":]`).test(line);
  return place.test(line) && names.some(hasName);
}

/**
 * @param words for a crash, the source file or the command; the innermost stack frame in a file that they name is kept
 */
export function excerpt(message: string, forms: MessageForms, most: number, words: readonly string[] = []): string[] {
  const lines = message.split(/\r?\n/).filter((line) => line.trim() && !forms.noise.test(line));
  const fault = FAULTS.map((mark) => lines.findIndex((line) => mark.test(line))).find((index) => index >= 0);
  if (fault === undefined || forms.errorComesLast.test(message)) {
    const own = lines.findLastIndex((line) => isInOwnFile(line, forms, words));
    const isLost = own >= 0 && own < lines.length - most;
    return isLost ? [...lines.slice(own, own + 2), ...lines.slice(-1)] : lines.slice(-most);
  }
  const place = lines.findLastIndex(
    (line, index) => index <= fault && index >= fault - PLACE_REACH && forms.place.test(line),
  );
  const from = place < 0 ? fault : Math.max(place, fault + 1 - most);
  const own = lines.findIndex((line, index) => index >= from && isInOwnFile(line, forms, words));
  return own < from + most ? lines.slice(from, from + most) : [...lines.slice(from, from + most - 1), lines[own]];
}
