// The list of languages, and what they say together. A command may be in any of them.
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

/** A pattern that matches this sign of any language, or one of the `common` ones. */
function anyOf(sign: Exclude<keyof Messages, 'errorAt'>, ...common: RegExp[]): RegExp {
  const patterns = [...common, ...LANGUAGES.flatMap(({ messages }) => messages?.[sign] ?? [])];
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'm');
}

export const MESSAGE_FORMS: MessageForms = {
  place: anyOf('place', /\w\.\w+:\d+/),
  noise: anyOf('noise'),
  errorComesLast: anyOf('errorComesLast'),
};
export const OUT_OF_MEMORY = anyOf('outOfMemory');
export const ECHO_LINES = new RegExp(`^(${anyOf('echo').source}).*\\r?\\n`, 'gm');
