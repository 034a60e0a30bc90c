/** For the languages that write comments and strings as C does. What is left can be searched without a parser. */
export function withoutCommentsAndStrings(text: string): string {
  return text.replace(/\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'/g, ' ');
}
