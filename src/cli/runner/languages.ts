// How judges build and run each language.
import { compileFunction } from 'node:vm';

/** Words are split at spaces before the names in braces are filled in. */
export interface Recipe {
  /** For the report, where a language has more than one implementation. */
  readonly label?: string;
  readonly build: string;
  readonly run: string;
  /** Sources that it is not for. */
  readonly unless?: RegExp;
}

export interface Language {
  readonly name: string;
  /** The first is the one that the compiler is shown. */
  readonly endings: readonly string[];
  readonly install: string;
  /** The first one that builds is taken. */
  readonly recipes: readonly Recipe[];
  /** The file to build, where that is not the source as it stands; or else what is wrong with the source. */
  readonly prepare?: (text: string, ending: string) => Promise<Prepared> | Prepared;
}

type Prepared = { readonly name: string; readonly text: string } | { readonly error: string };

function isScript(text: string): boolean {
  try {
    compileFunction(text.replace(/^#!/, '//'));
    return true;
  } catch {
    return false;
  }
}

/** The ending overrules any package.json above the file. */
function forNode(text: string, ending: string): Prepared {
  return { name: ending === '.mjs' || !isScript(text) ? 'solution.mjs' : 'solution.cjs', text };
}

async function fromTypeScript(text: string): Promise<Prepared> {
  const { transpile } = await import('./transpile.js');
  const { code, error } = transpile(text, 'script');
  return error ? { error } : forNode(isScript(code) ? code : transpile(text, 'module').code, '');
}

/** javac wants the file named after its public top-level type. */
function forJava(text: string): Prepared {
  let outline = text.replace(/\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'/g, ' ');
  for (let before = ''; before !== outline;) [before, outline] = [outline, outline.replace(/\{[^{}]*\}/g, ';')];
  const name = /\bpublic\b[^;]*?\b(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]+)/u.exec(outline)?.[1];
  return { name: `${name ?? 'Main'}.java`, text };
}

function native(compiler: string, libraries = ''): Recipe {
  const stack = process.platform === 'win32' ? ' -Wl,--stack,{stackBytes}' : '';
  return { build: `${compiler} -O2 -DONLINE_JUDGE${stack} -o {main} {source}${libraries}`, run: '{main}' };
}

function python(command: string, label: string, unless?: RegExp): Recipe {
  return { label, unless, build: `${command} -m py_compile {source}`, run: `${command} {source}` };
}

const NODE: Recipe = { build: 'node --check {source}', run: 'node --stack-size={stackKib} {source}' };

export const LANGUAGES: readonly Language[] = [
  {
    name: 'C',
    endings: ['.c'],
    install: 'gcc or clang',
    recipes: ['gcc', 'clang'].map((compiler) => native(`${compiler} -std=gnu11`, ' -lm')),
  },
  {
    name: 'C++',
    endings: ['.cpp', '.cc', '.cxx', '.c++'],
    install: 'g++ or clang++',
    // C++20 took names that older programs use.
    recipes: ['g++', 'clang++'].flatMap((compiler) =>
      [20, 17].map((year) => native(`${compiler} -std=gnu++${year}`, ' -pthread')),
    ),
  },
  {
    name: 'Python',
    endings: ['.py'],
    install: 'pypy3 or python3',
    recipes: [
      python('pypy3', 'PyPy', /^\s*(import|from)\b.*\b(numpy|scipy)\b/m),
      ...['python3', 'py', 'python'].map((command) => python(command, 'CPython')),
    ],
  },
  {
    name: 'Java',
    endings: ['.java'],
    install: 'a JDK, for javac and java',
    recipes: [{ build: 'javac -encoding UTF-8 -d . {source}', run: 'java -cp . {class}' }],
    prepare: forJava,
  },
  {
    name: 'Kotlin',
    endings: ['.kt'],
    install: 'kotlinc and a JDK',
    recipes: [{ build: 'kotlinc {source} -include-runtime -d main.jar', run: 'java -jar main.jar' }],
  },
  { name: 'JavaScript', endings: ['.js', '.cjs', '.mjs'], install: 'node', recipes: [NODE], prepare: forNode },
  { name: 'TypeScript', endings: ['.ts', '.cts', '.mts'], install: 'node', recipes: [NODE], prepare: fromTypeScript },
  { name: 'Go', endings: ['.go'], install: 'go', recipes: [{ build: 'go build -o {main} {source}', run: '{main}' }] },
  {
    name: 'Rust',
    endings: ['.rs'],
    install: 'rustc',
    recipes: [{ build: 'rustc -O --edition 2021 -o {main} {source}', run: '{main}' }],
  },
];
