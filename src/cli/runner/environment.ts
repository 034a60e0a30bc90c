// The environment of a process. A source gets a short list of variables, as on a judge. A compiler or a command gets
// the user's own, without the settings that would change its output.
import { RUNTIMES } from '../languages/index.js';
import type { Language, Runtime, Start } from '../languages/language.js';

/** What a system needs to start a program, to find its libraries, and to give it a temporary folder. */
const SYSTEM_VARIABLES = [
  ...['PATH', 'TMPDIR', 'LD_LIBRARY_PATH'],
  ...['PATHEXT', 'SystemRoot', 'ComSpec', 'TEMP', 'TMP'],
];
/** On Windows, Node passes these on unless they are set. */
const NO_USER = process.platform === 'win32' ? { USERNAME: '', USERDOMAIN: '', LOGONSERVER: '' } : {};
/** A locale changes digits, signs and capital letters, and the compiler's words that we look for. */
const LOCALE_VARIABLE = /^(LANG|LANGUAGE|LC_\w+)$/;
/**
 * The encoding is UTF-8, as the name of a class may be in any script. Windows has no such locale, and MinGW's
 * `std::locale("")` throws if one is named.
 */
const UTF8_LOCALE =
  process.platform === 'win32' ? {} : { LC_CTYPE: process.platform === 'darwin' ? 'UTF-8' : 'C.UTF-8' };

// In these functions, `language` is given for the run of a source.

export function inherited(language?: Language): NodeJS.ProcessEnv {
  if (!language) return process.env;
  const names = [...SYSTEM_VARIABLES, ...(language.runtime?.needs ?? [])];
  return { ...Object.fromEntries(names.map((name) => [name, process.env[name]])), ...NO_USER };
}

export function runtimesOf(language?: Language): readonly Runtime[] {
  return language ? [language.runtime ?? []].flat() : RUNTIMES;
}

export function asOnJudge(start: Start, language?: Language): NodeJS.ProcessEnv {
  const kept = Object.entries(start.env).filter(([name]) => !LOCALE_VARIABLE.test(name));
  const ours = runtimesOf(language).flatMap(({ variables }) =>
    Object.entries(variables(start, language !== undefined)),
  );
  // A child does not get a variable whose value is undefined.
  return { ...Object.fromEntries([...kept, ...ours]), LANG: 'C', ...UTF8_LOCALE };
}
