// The list of languages, and the forms of their messages.
import path from 'node:path';
import type { MessageForms } from '../../judge/trial.js';
import { C, CPP } from './c.js';
import { GO } from './go.js';
import { JAVA, KOTLIN } from './jvm.js';
import type { Language, Messages, Runtime } from './language.js';
import { JAVASCRIPT, TYPESCRIPT } from './node.js';
import { PYTHON } from './python.js';
import { RUST } from './rust.js';

export const LANGUAGES: readonly Language[] = [C, CPP, PYTHON, JAVA, KOTLIN, JAVASCRIPT, TYPESCRIPT, GO, RUST];

/** It runs only as a command. Without this, .NET 7 sizes a file in memory to 2 TB, which our limit on files forbids. */
const DOTNET: Runtime = { variables: ({ sizes }) => (sizes ? { DOTNET_EnableWriteXorExecute: '0' } : {}) };

export const RUNTIMES: readonly Runtime[] = [...new Set(LANGUAGES.flatMap(({ runtime }) => runtime ?? [])), DOTNET];

export function languageByEnding(file: string): Language | undefined {
  const ending = path.extname(file);
  return (
    LANGUAGES.find(({ capitalEndings }) => capitalEndings?.includes(ending)) ??
    LANGUAGES.find(({ endings }) => endings.includes(ending.toLowerCase()))
  );
}

/** It matches nothing. */
const NEVER = /(?!)/;

/** Those of a source's own language. Without one, those of all, as a command may be in any. */
export function formsOf(language?: Language): MessageForms & Record<'outOfMemory' | 'echoLines', RegExp> {
  const anyOf = (sign: Exclude<keyof Messages, 'errorAt'>, common = NEVER): RegExp => {
    const own = (language ? [language] : LANGUAGES).flatMap(({ messages }) => messages?.[sign] ?? []);
    return new RegExp([common, ...own].map(({ source }) => source).join('|'), 'm');
  };
  return {
    place: anyOf('place', /\w\.\w+:\d+/),
    noise: anyOf('noise'),
    errorComesLast: anyOf('errorComesLast'),
    outOfMemory: anyOf('outOfMemory'),
    echoLines: new RegExp(`^(${anyOf('echo').source}).*\\r?\\n`, 'gm'),
  };
}
