// The part of a compiler's message or a traceback that matters.
import { SOURCE_LINE } from '../trial.js';

/** A compiler's mark comes first, as the source that it quotes for a warning may have the other words. */
const FAULTS = [/\berror(\[\w+\])?:/, /error|exception|panic|assert|undefined reference/i];
/** The last two only repeat that the linker, whose own lines come before, has failed. */
const NOISE = /^\s*$|^\s+at .*node:|^Node\.js v|^Traceback|error: ld returned|error: linker command failed/;
/** How far above a fault its place may stand. */
const PLACE_REACH = 4;

/** The part of a regular expression that matches this text. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Whether the line has a place in a file that one of the words names. */
function isInOwnFile(line: string, words: readonly string[]): boolean {
  const names = words.map((word) => word.replace(/.*[/\\]/, '')).filter((name) => name.includes('.'));
  // The name must stand whole: "e.py" is also the end of "parse.py".
  const hasName = (name: string): boolean => new RegExp(`(?<![\\w.-])${literally(name)}[":]`).test(line);
  return SOURCE_LINE.test(line) && names.some(hasName);
}

/** @param words for a crash, those that name the program: its innermost frame is kept */
export function excerpt(message: string, most: number, words: readonly string[] = []): string[] {
  const lines = message.split(/\r?\n/).filter((line) => !NOISE.test(line));
  const fault = FAULTS.map((mark) => lines.findIndex((line) => mark.test(line))).find((index) => index >= 0);
  // Python tells the fault last, and the others first.
  if (fault === undefined || /^Traceback/m.test(message)) {
    const own = lines.findLastIndex((line) => isInOwnFile(line, words));
    const isLost = own >= 0 && own < lines.length - most;
    return isLost ? [...lines.slice(own, own + 2), ...lines.slice(-1)] : lines.slice(-most);
  }
  const place = lines.findLastIndex(
    (line, index) => index <= fault && index >= fault - PLACE_REACH && SOURCE_LINE.test(line),
  );
  const from = place < 0 ? fault : Math.max(place, fault + 1 - most);
  const own = lines.findIndex((line, index) => index >= from && isInOwnFile(line, words));
  return own < from + most ? lines.slice(from, from + most) : [...lines.slice(from, from + most - 1), lines[own]];
}
