// The environment of a compiler or a program: the user's own, without the settings that would change its output.
import { RUNTIMES } from '../languages/index.js';
import type { Runtime, Start } from '../languages/language.js';

/** A locale changes digits, signs and capital letters, and the compiler's words that we look for. */
const LOCALE_VARIABLE = /^(LANG|LANGUAGE|LC_\w+)$/;
/**
 * The encoding is UTF-8, as the name of a class may be in any script. Windows has no such locale, and MinGW's
 * `std::locale("")` throws if one is named.
 */
const UTF8_LOCALE =
  process.platform === 'win32' ? {} : { LC_CTYPE: process.platform === 'darwin' ? 'UTF-8' : 'C.UTF-8' };

/** @param withFlags the runtime whose flags the process gets */
export function asOnJudge(start: Start, withFlags?: Runtime): NodeJS.ProcessEnv {
  const kept = Object.entries(start.env).filter(([name]) => !LOCALE_VARIABLE.test(name));
  const forRuntimes = RUNTIMES.flatMap((runtime) => Object.entries(runtime.variables(start, runtime === withFlags)));
  // A child does not get a variable whose value is undefined.
  return { ...Object.fromEntries([...kept, ...forRuntimes]), LANG: 'C', ...UTF8_LOCALE };
}
