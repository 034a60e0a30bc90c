// What a source declares or calls, found without a parser.

function withoutCommentsAndStrings(text: string): string {
  return text.replace(/\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'/g, ' ');
}

/** The code outside all braces, with a semicolon in place of each block. */
function topLevel(text: string): string {
  let outline = withoutCommentsAndStrings(text);
  for (let before = ''; before !== outline;) [before, outline] = [outline, outline.replace(/\{[^{}]*\}/g, ';')];
  return outline;
}

/** The top-level types of a Java or Kotlin source, in their order. */
export function declaredTypes(text: string): string[] {
  const found = topLevel(text).matchAll(/\b(?:class|interface|enum|record|object)\s+(?=([\p{L}\p{M}\p{N}_$]+))/gu);
  return [...found].map(([, name]) => name);
}

/** Whether a Java source has its `main` outside any class. All its types are then nested in an implicit class. */
export function isCompactJava(text: string): boolean {
  return /\bvoid\s+main\s*\(/.test(topLevel(text));
}

/** The public top-level type of a Java source. */
export function publicType(text: string): string | undefined {
  return /\bpublic\b[^;]*?\b(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]+)/u.exec(topLevel(text))?.[1];
}

export function goPackage(text: string): string | undefined {
  return /^\s*package\s+([\p{L}\p{N}_]+)/u.exec(withoutCommentsAndStrings(text))?.[1];
}

const SYNC_CALL = /\bsync_with_stdio\s*\(\s*(?!true\b|1\b)[^()\s][^()]*\)/g;
/** For stdin and for stdout: the signs that C uses it, and that C++ does. `cin.tie(0)` alone reads nothing. */
const STREAM_USES = [
  [/\b(scanf|gets|getchar(_unlocked)?)\s*\(|\bf?(scanf|gets|getc|read)\s*\([^;]*\bstdin\b/, /\bcin\b(?!\.tie)/],
  [/\b(printf|puts|putchar(_unlocked)?)\s*\(|\bf?(printf|puts|putc|write)\s*\([^;]*\bstdout\b/, /\bcout\b(?!\.tie)/],
];

/** For C++ that turns synchronisation off and uses one stream in both ways: the same text with it left on. */
export function withSynchronisation(text: string): string | undefined {
  const code = withoutCommentsAndStrings(text);
  const mixes = code.search(SYNC_CALL) >= 0 && STREAM_USES.some((signs) => signs.every((sign) => sign.test(code)));
  return mixes ? text.replace(SYNC_CALL, 'sync_with_stdio(true)') : undefined;
}
