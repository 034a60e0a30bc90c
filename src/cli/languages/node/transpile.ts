// TypeScript to JavaScript, without checking types. The compiler is large, so this is a bundle of its own.
import { SourceMap, type SourceMapPayload } from 'node:module';
import ts from 'typescript';

interface Translation {
  /** It ends with its source map, by which Node reports a crash at the user's own line. */
  readonly code: string;
  readonly error: string;
  /** For a syntax error, where Node does not read the map. */
  readonly sourceLine: (line: number) => number;
}

function sourceLineIn(code: string, line: number): number {
  const json = Buffer.from(code.slice(code.lastIndexOf('base64,') + 'base64,'.length), 'base64').toString();
  // The map counts from 0.
  const entry = new SourceMap(JSON.parse(json) as SourceMapPayload).findEntry(line - 1, Infinity);
  return 'originalLine' in entry ? entry.originalLine + 1 : line;
}

export function transpile(text: string, stem: string, kind: 'script' | 'module'): Translation {
  const { outputText, diagnostics = [] } = ts.transpileModule(text, {
    fileName: `${stem}.ts`,
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      inlineSourceMap: true,
      inlineSources: true,
      module: kind === 'script' ? ts.ModuleKind.CommonJS : ts.ModuleKind.ES2022,
    },
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => '', getNewLine: () => '\n' };
  return {
    code: outputText,
    error: ts.formatDiagnostics(diagnostics, host),
    sourceLine: (line) => sourceLineIn(outputText, line),
  };
}
