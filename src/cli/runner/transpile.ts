// TypeScript to JavaScript, without checking types. The compiler is large, so this is a bundle of its own.
import ts from 'typescript';

export function transpile(text: string, kind: 'script' | 'module'): { code: string; error: string } {
  const { outputText, diagnostics = [] } = ts.transpileModule(text, {
    fileName: 'solution.ts',
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: kind === 'script' ? ts.ModuleKind.CommonJS : ts.ModuleKind.ES2022,
    },
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => '', getNewLine: () => '\n' };
  return { code: outputText, error: ts.formatDiagnostics(diagnostics, host) };
}
