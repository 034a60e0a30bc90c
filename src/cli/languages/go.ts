import { withoutCommentsAndStrings } from './code.js';
import type { Language, Prepared, Runtime } from './language.js';

const PROCESSORS: Readonly<Record<string, string | undefined>> = { x64: 'amd64', arm64: 'arm64' };

const RUNTIME: Runtime = {
  variables: ({ sizes }) => ({
    // Go can be set to build for another machine, perhaps with an `int` of 32 bits.
    GOOS: process.platform.replace('win32', 'windows'),
    GOARCH: PROCESSORS[process.arch],
    // The flags may ask for a module, which a single file does not have. An empty value would let `go env -w` decide.
    GOFLAGS: ' ',
    ...(sizes && { GOMEMLIMIT: `${sizes.heap}MiB` }),
  }),
};

/** Of any other package, Go builds a library without a word. */
function requireMainPackage(text: string, stem: string): Prepared | undefined {
  const name = /^\s*package\s+([\p{L}\p{N}_]+)/u.exec(withoutCommentsAndStrings(text))?.[1] ?? 'main';
  return name === 'main' ? undefined : { error: `${stem}.go: the package must be main, and not ${name}` };
}

export const GO: Language = {
  name: 'Go',
  endings: ['.go'],
  install: 'go',
  tiny: 'package main\nimport "fmt"\nfunc main() { fmt.Print("ok") }',
  recipes: [{ makes: 'executable', build: 'go build -o {main} {source}', run: '{main}' }],
  runtime: RUNTIME,
  prepare: requireMainPackage,
};
