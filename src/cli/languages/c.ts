// C and C++.
import { MIB } from '../../model/limits.js';
import { withoutCommentsAndStrings } from './code.js';
import type { Attempt, Language, Machine, Recipe, Sizes } from './language.js';

/** Windows fixes the stack when it links, and its two kinds of linker take different flags. */
const GNU_STACK = '-Wl,--stack,{stack}';
const MICROSOFT_STACK = '-Wl,/STACK:{stack}';
/** The shell of macOS allows only 63 MiB of stack, and its linker up to `MOST_APPLE_STACK`. */
const APPLE_STACK = '-Wl,-stack_size,{stack}';
const MOST_APPLE_STACK = 512;
const STACK_FLAGS: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: [GNU_STACK, MICROSOFT_STACK],
  darwin: [APPLE_STACK, ''],
};
/** On Windows, threads need no flag, and MinGW.org's g++ lacks the library that this one asks for. */
const THREADS = process.platform === 'win32' ? '' : '-pthread';

/** In bytes. Apple's linker reads a hexadecimal number. */
function stackSize({ memory, stack }: Sizes): number | string {
  return process.platform === 'darwin' ? `0x${(Math.min(memory, MOST_APPLE_STACK) * MIB).toString(16)}` : stack * MIB;
}

function recipesFor(compiler: string, standard: string, includes: string, libraries: string): Recipe[] {
  return (STACK_FLAGS[process.platform] ?? ['']).map((stack) => {
    // Microsoft's C library has the maths in it.
    const linked = stack === MICROSOFT_STACK ? '' : libraries;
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
    recipesFor(compiler, standard, '-idirafter .', THREADS),
  );
}

/** On macOS, `gcc` and `g++` are Clang, and GCC has its version in its name: g++-15, or g++-mp-15 from MacPorts. */
async function locate(recipe: Recipe, { has, ask, names }: Machine): Promise<Recipe | undefined> {
  const { build, native } = recipe;
  if (!native || !has(native.compiler)) return undefined;
  const { compiler, buildWith } = native;
  if (compiler.startsWith('clang') || !(await ask([compiler, '--version'], 'temporary'))?.includes('clang'))
    return recipe;
  const versionOf = (name: string): number => Number(name.slice(name.lastIndexOf('-') + 1));
  const [newest = compiler] = names()
    .filter((name) => name.replace(/(-mp)?-\d+$/, '') === compiler && name !== compiler && has(name))
    .sort((a, b) => versionOf(b) - versionOf(a));
  const renamed = (line: string): string => line.replace(compiler, newest);
  return {
    ...recipe,
    build: renamed(build),
    native: { ...native, compiler: newest, buildWith: (flags) => renamed(buildWith(flags)) },
  };
}

const ALL_HEADERS_FILE = 'bits/stdc++.h';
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

/** As GCC and Clang say it. */
const MISSING_HEADER = /error: (\S+): No such file|error: '(\S+)' file not found/;
/** A header that comes with a compiler, such as <vector> or <bits/stdc++.h>, be it in brackets or in quotes. */
const LIBRARY_HEADER = /^\w+$|^(bits?|sys|tr[12]|experimental|linux|ext\/pb_ds)\/|^ext\/\w+$/;
/** One of C, of Windows or of old C++. In quotes, such a name may be the user's own, as "stdafx.h" is. */
const SYSTEM_HEADER =
  /^(std\w+|threads|[tu]char|\w*stream|iomanip|vector|windows|conio|io|unistd|malloc|\w*intrin)\.h$/i;

function missingOwnHeader(message: string, text: string): string | undefined {
  const header = MISSING_HEADER.exec(message)?.slice(1).find(Boolean);
  if (!header || LIBRARY_HEADER.test(header)) return undefined;
  return SYSTEM_HEADER.test(header) && !text.includes(`"${header}"`) ? undefined : header;
}

/** For C++ that builds with all standard headers. Older libraries brought more of them unasked. */
async function forgottenHeaderNote({ text, recipe, builds }: Attempt, error: string): Promise<string | undefined> {
  if (!recipe.native || text.includes(ALL_HEADERS_FILE)) return undefined;
  // A header that is not installed is no forgotten one. The build below may hide its absence: once our
  // bits/stdc++.h has looked for it in vain, GCC passes over the user's #include of it without an error.
  if (MISSING_HEADER.test(error)) return undefined;
  if (!(await builds({ ...recipe, build: recipe.native.buildWith(`-include ${ALL_HEADERS_FILE}`) }))) return undefined;
  return 'A standard header is missing: it builds with all of them, as with #include <bits/stdc++.h>.';
}

/** Its argument may hold a call, as `!cin.tie(0)` does. */
const SYNC_CALL = /\bsync_with_stdio\s*\(\s*(?!true\b|1\b)[^()\s](?:[^()]|\([^()]*\))*\)/g;
/** A call that only sets a stream up, and neither reads nor writes. */
const SET_UP = /\bc(in|out)\s*\.\s*(tie|sync_with_stdio|exceptions|precision|setf)\b/g;
/** For stdin and for stdout: the signs that C uses it, and that C++ does. */
const STREAM_USES = [
  [/\b(scanf|gets|getchar(_unlocked)?)\s*\(|\bf?(scanf|gets|getc|read)\s*\([^;]*\bstdin\b/, /\bcin\b/],
  [/\b(printf|puts|putchar(_unlocked)?)\s*\(|\bf?(printf|puts|putc|write)\s*\([^;]*\bstdout\b/, /\bcout\b/],
];
/** It builds only where the C++ library is not GCC's. */
const OTHER_LIBRARY = '#include <cstddef>\n#ifdef __GLIBCXX__\n#error\n#endif\nint main() {}\n';

/** For C++ that turns synchronisation off and uses one stream in both ways: the same text with it left on. */
export function withSynchronisation(text: string): string | undefined {
  const code = withoutCommentsAndStrings(text);
  const uses = code.replace(SET_UP, '');
  const mixes = code.search(SYNC_CALL) >= 0 && STREAM_USES.some((signs) => signs.every((sign) => sign.test(uses)));
  return mixes ? text.replace(SYNC_CALL, 'sync_with_stdio(true)') : undefined;
}

/** Other libraries, such as libc++ on every Mac, stay synchronised whatever the source asks for. */
async function mixedStreamsNote({ text, recipe, builds }: Attempt): Promise<string | undefined> {
  if (!withSynchronisation(text) || !(await builds(recipe, OTHER_LIBRARY))) return undefined;
  return (
    'It mixes C and C++ streams after sync_with_stdio(false). That did no harm with this C++ library, ' +
    "but may fail with GCC's on a judge. Use one kind, or remove that call."
  );
}

const SHARED: Partial<Language> = {
  stackSize,
  locate,
  // These lines only repeat that the linker has failed.
  messages: { noise: /error: ld returned|error: linker command failed/ },
  missingPart: missingOwnHeader,
};

export const C: Language = {
  ...SHARED,
  name: 'C',
  endings: ['.c'],
  install: 'gcc or clang',
  tiny: '#include <stdio.h>\nint main(void) { puts("ok"); return 0; }',
  recipes: ['gcc', 'clang'].flatMap((compiler) => recipesFor(compiler, 'gnu11', '', '-lm')),
};

export const CPP: Language = {
  ...SHARED,
  name: 'C++',
  endings: ['.cpp', '.cc', '.cxx', '.c++'],
  capitalEndings: ['.C'],
  install: 'g++ or clang++',
  // After an update of macOS, some of GCC's headers may no longer fit the system. All of them take a second more.
  tiny: `#include <${process.platform === 'darwin' ? ALL_HEADERS_FILE : 'iostream'}>\nint main() { std::cout << "ok"; }`,
  recipes: ['g++', 'clang++'].flatMap(cppRecipes),
  extras: { [ALL_HEADERS_FILE]: ALL_HEADERS },
  synchronised: withSynchronisation,
  noteOnError: forgottenHeaderNote,
  noteOnPass: mixedStreamsNote,
};
