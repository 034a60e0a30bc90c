// How judges build and run each language.
import { compileFunction } from 'node:vm';
import { javaMainClass, KOTLIN_JAR, kotlinMainClass, type Compiled, type MainClass } from './main-class.js';
import { declaredTypes, goPackage, isCompactJava, publicType } from './outline.js';

/**
 * The `build` line runs in the folder of our copy of the source, and the `run` line in an empty folder.
 * Words are split at spaces before these names in braces are filled in:
 * - {source} is the copy's file name, for `build`, and {script} is its whole path, for `run`.
 * - {main} is the path of the executable, and {classPath} that of the copy's folder. {mainClass} is the class to start.
 * - {javaStack}, {stackBytes} and {stackKib} give the size of the stack.
 */
export interface Recipe {
  /** For the report, where a language has more than one implementation. */
  readonly label?: string;
  readonly build: string;
  readonly run: string;
  /** What the build makes: a program that runs by itself, bytecode for a runtime, or nothing, if it only checks. */
  readonly makes: 'executable' | 'bytecode' | 'nothing';
  /** For C and C++. */
  readonly native?: Native;
  /** Sources that it is not for. */
  readonly unless?: RegExp;
  /** For an older standard or interpreter. Its errors may be about valid code, wherever they stand. */
  readonly isOlder?: boolean;
  /** In a failed build's message, the sign of newer code. A message without it is shown in place of later ones. */
  readonly asksForNewer?: RegExp;
  /** In a failed build's message, the sign that the tool does not know one of our flags. It only chooses a quote. */
  readonly refusal?: RegExp;
  /** In a run's stderr, the sign that the program may need a later recipe. */
  readonly lacks?: RegExp;
}

interface Native {
  readonly compiler: string;
  readonly standard: string;
  /** The `build` line with other flags in place of optimisation. */
  readonly buildWith: (flags: string) => string;
}

export interface Language {
  readonly name: string;
  /** The first is the one that the compiler is shown. */
  readonly endings: readonly string[];
  readonly install: string;
  /** A program that prints "ok". If the tools cannot build and run it, the user's source is not to blame. */
  readonly tiny: string;
  /** The first one that builds is taken. */
  readonly recipes: readonly Recipe[];
  /** Further files for the build, by name. */
  readonly extras?: Readonly<Record<string, string>>;
  /**
   * The file to build, where that is not the source as it stands; or else what is wrong with the source.
   * `stem` is a name for that file, and `ending` is that of the user's file.
   */
  readonly prepare?: (text: string, stem: string, ending: string) => Promise<Prepared> | Prepared | undefined;
  /** Finds the class to start. */
  readonly mainClass?: (compiled: Compiled) => MainClass;
}

interface PreparedFile {
  readonly name: string;
  readonly text: string;
  /** For a translation: the line of the user's file from which one of its lines was made. */
  readonly sourceLine?: (line: number) => number;
}

type Prepared = PreparedFile | { readonly error: string };

function isScript(text: string): boolean {
  try {
    compileFunction(text.replace(/^#!/, '//'));
    return true;
  } catch {
    return false;
  }
}

/** The ending overrules any package.json above the file. */
function forNode(text: string, stem: string, ending: string): PreparedFile {
  return { name: stem + (ending === '.mjs' || !isScript(text) ? '.mjs' : '.cjs'), text };
}

async function fromTypeScript(text: string, stem: string): Promise<Prepared> {
  const { transpile } = await import('./transpile.js');
  const script = transpile(text, stem, 'script');
  if (script.error) return { error: script.error };
  const { code, sourceLine } = isScript(script.code) ? script : transpile(text, stem, 'module');
  return { ...forNode(code, stem, ''), sourceLine };
}

/** javac wants the file named after its public top-level type. An implicit class takes the name of the file. */
function forJava(text: string): Prepared {
  if (isCompactJava(text)) return { name: declaredTypes(text).includes('Main') ? 'Implicit.java' : 'Main.java', text };
  return { name: `${publicType(text) ?? 'Main'}.java`, text };
}

/** Of any other package, Go builds a library without a word. */
function forGo(text: string, stem: string): Prepared | undefined {
  const name = goPackage(text) ?? 'main';
  return name === 'main' ? undefined : { error: `${stem}.go: the package must be main, and not ${name}` };
}

/** Windows fixes the stack when it links, and its two kinds of linker take different flags. */
const LINK_FLAGS = process.platform === 'win32' ? ['-Wl,--stack,{stackBytes}', '-Wl,/STACK:{stackBytes}'] : [''];

function native(compiler: string, standard: string, includes: string, libraries: string): Recipe[] {
  return LINK_FLAGS.map((stack) => {
    // Microsoft's C library has the maths and the threads in it.
    const linked = stack.includes('/') ? '' : libraries;
    const buildWith = (flags: string): string =>
      `${compiler} -std=${standard} ${includes} ${flags} -DONLINE_JUDGE -DBOJ ${stack} -o {main} {source} ${linked}`;
    return {
      makes: 'executable',
      build: buildWith('-O2'),
      run: '{main}',
      native: { compiler, standard, buildWith },
      isOlder: standard === 'gnu++17',
      refusal: /gnu\+\+2[0b]|-stack|\/STACK/,
    };
  });
}

/** C++20 took names that older programs use. "2b" is the name for C++23 that the most compilers know. */
function cppRecipes(compiler: string): Recipe[] {
  return ['gnu++20', 'gnu++17', 'gnu++2b'].flatMap((standard) =>
    native(compiler, standard, '-idirafter .', '-pthread'),
  );
}

function python(command: string, label: string): Recipe {
  return { label, makes: 'nothing', build: `${command} -m py_compile {source}`, run: `${command} {script}` };
}

export const ALL_HEADERS_FILE = 'bits/stdc++.h';
/** Stands in for GCC's header where the library lacks it, as libc++ does. */
const ALL_HEADERS = `
  algorithm any array atomic bit bitset cassert cctype cerrno cfenv cfloat charconv chrono cinttypes climits
  clocale cmath compare complex concepts condition_variable csetjmp csignal cstdarg cstddef cstdint cstdio cstdlib
  cstring ctime cwchar cwctype deque exception format forward_list fstream functional future initializer_list
  iomanip ios iostream istream iterator limits list locale map memory mutex new numbers numeric optional ostream
  queue random ranges ratio regex set span sstream stack stdexcept streambuf string string_view thread tuple
  type_traits typeinfo unordered_map unordered_set utility valarray variant vector
  expected flat_map flat_set generator mdspan print
`.replace(/\s*(\w+)/g, '#if __has_include(<$1>)\n#include <$1>\n#endif\n');

/** Many templates read a file unless one of Baekjoon's two marks is set. */
const JAVA = 'java {javaStack} -DONLINE_JUDGE=1 -DBOJ=1';

const NODE: Recipe = { makes: 'nothing', build: 'node --check {source}', run: 'node --stack-size={stackKib} {script}' };
const NODE_WITH_SOURCE_MAP: Recipe = { ...NODE, run: 'node --enable-source-maps --stack-size={stackKib} {script}' };

export const LANGUAGES: readonly Language[] = [
  {
    name: 'C',
    endings: ['.c'],
    install: 'gcc or clang',
    tiny: '#include <stdio.h>\nint main(void) { puts("ok"); return 0; }',
    recipes: ['gcc', 'clang'].flatMap((compiler) => native(compiler, 'gnu11', '', '-lm')),
  },
  {
    name: 'C++',
    endings: ['.cpp', '.cc', '.cxx', '.c++'],
    install: 'g++ or clang++',
    tiny: '#include <iostream>\nint main() { std::cout << "ok"; }',
    recipes: ['g++', 'clang++'].flatMap(cppRecipes),
    extras: { [ALL_HEADERS_FILE]: ALL_HEADERS },
  },
  {
    name: 'Python',
    endings: ['.py', '.py3', '.pypy', '.pypy3'],
    install: 'pypy3 or python3',
    tiny: 'print("ok")',
    recipes: [
      {
        ...python('pypy3', 'PyPy'),
        unless: /^\s*(import|from)\b.*\b(numpy|scipy)\b/m,
        // PyPy is often some versions behind CPython, and has none of its packages.
        lacks: /^(Import|ModuleNotFound|Attribute|Type|Name)Error\b/m,
      },
      ...['python3', 'py'].map((command) => python(command, 'CPython')),
      // This name may stand for Python 2.
      { ...python('python', 'CPython'), isOlder: true },
    ],
  },
  {
    name: 'Java',
    endings: ['.java'],
    install: 'a JDK, for javac and java',
    tiny: 'class Main { public static void main(String[] args) { System.out.print("ok"); } }',
    recipes: [
      { makes: 'bytecode', build: 'javac -encoding UTF-8 -d . {source}', run: `${JAVA} -cp {classPath} {mainClass}` },
    ],
    prepare: forJava,
    mainClass: javaMainClass,
  },
  {
    name: 'Kotlin',
    endings: ['.kt'],
    install: 'kotlinc and a JDK',
    tiny: 'fun main() = print("ok")',
    recipes: [
      {
        makes: 'bytecode',
        build: `kotlinc {source} -include-runtime -d ${KOTLIN_JAR}`,
        run: `${JAVA} -cp {classPath}/${KOTLIN_JAR} {mainClass}`,
      },
    ],
    mainClass: kotlinMainClass,
  },
  {
    name: 'JavaScript',
    endings: ['.js', '.cjs', '.mjs'],
    install: 'node',
    tiny: 'console.log("ok")',
    recipes: [NODE],
    prepare: forNode,
  },
  {
    name: 'TypeScript',
    endings: ['.ts', '.cts', '.mts'],
    install: 'node',
    tiny: 'console.log("ok")',
    recipes: [NODE_WITH_SOURCE_MAP],
    prepare: fromTypeScript,
  },
  {
    name: 'Go',
    endings: ['.go'],
    install: 'go',
    tiny: 'package main\nimport "fmt"\nfunc main() { fmt.Print("ok") }',
    recipes: [{ makes: 'executable', build: 'go build -o {main} {source}', run: '{main}' }],
    prepare: forGo,
  },
  {
    name: 'Rust',
    endings: ['.rs'],
    install: 'rustc',
    tiny: 'fn main() { print!("ok"); }',
    recipes: [2021, 2024].map((edition) => ({
      makes: 'executable',
      build: `rustc -O --edition ${edition} -o {main} {source}`,
      run: '{main}',
      // Edition 2024 may stop at a valid name, such as `gen`, and miss the slip. E0700 is about an `impl Trait` of 2024.
      asksForNewer: /(Rust|edition) 2024|E0700/,
    })),
  },
];
