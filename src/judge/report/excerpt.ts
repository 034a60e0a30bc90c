// The part of a compiler's message or a traceback that matters.

/** A line of source, as compilers and tracebacks give it. */
const PLACE = /, line \d+|\w\.\w+[:(]\d+/;
const FAULT = /error|exception|panic|assert|undefined reference/i;
const NOISE = /^\s*$|^\s+at .*node:|^Node\.js v|^Traceback/;
/** How far above a fault its place may stand. */
const PLACE_REACH = 4;

export function excerpt(message: string, most: number): string[] {
  const lines = message.split(/\r?\n/).filter((line) => !NOISE.test(line));
  const fault = lines.findIndex((line) => FAULT.test(line));
  // Python tells the fault last, and the others first.
  if (fault < 0 || /^Traceback/m.test(message)) return lines.slice(-most);
  const place = lines.findLastIndex(
    (line, index) => index <= fault && index >= fault - PLACE_REACH && PLACE.test(line),
  );
  const from = place < 0 ? fault : Math.max(place, fault + 1 - most);
  return lines.slice(from, from + most);
}
