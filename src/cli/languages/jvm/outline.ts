// What a Java or Kotlin source declares, found without a parser.
import { withoutCommentsAndStrings } from '../code.js';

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
