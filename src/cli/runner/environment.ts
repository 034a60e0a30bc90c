// The environment of a compiler or a program: the user's own, without the settings that would change its output.

/** A judge sets none of these. */
const REMOVED = [
  // Colour codes, in Node's numbers and in Python's tracebacks.
  'FORCE_COLOR',
  'PYTHON_COLORS',
  // They change Python's order of writes, or whether an `assert` runs and a warning is an error.
  'PYTHONUNBUFFERED',
  'PYTHONOPTIMIZE',
  'PYTHONWARNINGS',
  'PYTHONINSPECT',
];

/** Go's flags may ask for a module, which a single file does not have. An empty value would let `go env -w` decide. */
const NO_GO_FLAGS = { GOFLAGS: ' ' };

/** Go can be set to build for another machine, perhaps with an `int` of 32 bits. */
const GO_PROCESSORS: Readonly<Record<string, string | undefined>> = { x64: 'amd64', arm64: 'arm64' };
const GO_TARGET = { GOOS: process.platform.replace('win32', 'windows'), GOARCH: GO_PROCESSORS[process.arch] };

/** A locale changes digits, signs and capital letters, and the compiler's words that we look for. */
const LOCALE_VARIABLE = /^(LANG|LANGUAGE|LC_\w+)$/;
/** The encoding is UTF-8, as a Java class or a line of a traceback may be in any script. Other bytes pass through. */
const PLAIN_LOCALE = { LANG: 'C', PYTHONIOENCODING: 'utf-8:surrogateescape' };
/** Windows has no such locale, and MinGW's `std::locale("")` throws if one is named. */
const UTF8_LOCALE =
  process.platform === 'win32' ? {} : { LC_CTYPE: process.platform === 'darwin' ? 'UTF-8' : 'C.UTF-8' };

/** On macOS and Windows, Java takes its locale from the system's settings. */
export const JAVA_LOCALE = ['-Duser.language=en', '-Duser.country=US'];
/** Java reads these after JAVA_TOOL_OPTIONS, so a locale in them would win. */
const LATER_JAVA_OPTIONS = ['JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

/** @param isJava whether the command is `java` with JAVA_LOCALE among its flags, which only _JAVA_OPTIONS overrules */
export function asOnJudge(given: NodeJS.ProcessEnv, isJava = false): NodeJS.ProcessEnv {
  const kept = Object.entries(given).filter(([name]) => !REMOVED.includes(name) && !LOCALE_VARIABLE.test(name));
  const env: NodeJS.ProcessEnv = {
    ...Object.fromEntries(kept),
    ...PLAIN_LOCALE,
    ...UTF8_LOCALE,
    ...GO_TARGET,
    ...NO_GO_FLAGS,
  };
  const later = (isJava ? ['_JAVA_OPTIONS'] : LATER_JAVA_OPTIONS).filter((name) => given[name]);
  for (const name of isJava ? later : ['JAVA_TOOL_OPTIONS', ...later])
    env[name] = [given[name] ?? '', ...JAVA_LOCALE].join(' ');
  return env;
}
