// What a command declares, and the reading of its arguments by that declaration.
import { parseArgs } from 'node:util';
import { quote } from '../model/errors.js';
import type { TestSet } from '../model/limits.js';
import { Failure } from './failure.js';

export interface Option {
  /** What stands for the value in the help; a switch has none. */
  readonly value?: string;
  readonly help: string;
}

export interface Command {
  readonly name: string;
  readonly operands: '' | '[FILE]' | '-- COMMAND [ARGS...]';
  readonly summary: string;
  readonly options: Readonly<Record<string, Option>>;
  readonly examples: readonly string[];
  run(args: Arguments): void | Promise<void>;
}

export const MAX_MEMORY: Option = { value: 'MIB', help: 'memory budget for a case (default 1024)' };
export const SEED: Option = { value: 'S', help: 'the same seed gives the same cases (default 1)' };
export const SET: Option = { value: '1|2', help: "the contest's test set; set 1 has no customers (default 2)" };

/** Edits that turn one word into the other, where swapping two neighbours is one edit. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? table[i - 2][j - 2] + 1 : Infinity;
      const change = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      table[i][j] = Math.min(swap, change, table[i - 1][j] + 1, table[i][j - 1] + 1);
    }
  }
  return table[a.length][b.length];
}

export function closest(word: string, known: readonly string[]): string | undefined {
  const distance = (name: string): number =>
    word.length > 2 && name.startsWith(word) ? 1 : editDistance(word.toLowerCase(), name);
  return known.filter((name) => distance(name) <= 2).sort((a, b) => distance(a) - distance(b))[0];
}

export class Arguments {
  readonly operands: string[] = [];
  private readonly values = new Map<string, string | undefined>();

  constructor(
    private readonly command: Command,
    args: readonly string[],
  ) {
    const options = Object.fromEntries(
      Object.entries(command.options).map(([name, { value }]) => [
        name,
        { type: value ? 'string' : 'boolean' } as const,
      ]),
    );
    const runsProgram = command.operands.startsWith('--');
    let terminated = false;
    for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'option') this.addOption(token.name, token.rawName, token.value);
      else if (token.kind === 'option-terminator') terminated = true;
      else if (runsProgram && !terminated) this.reject(`put -- before the program, as in: check -- ${token.value}`);
      else this.operands.push(token.value);
    }
    const surplus = runsProgram ? undefined : this.operands.at(command.operands ? 1 : 0);
    if (surplus !== undefined) this.reject(`unexpected argument ${quote(surplus)}`);
  }

  private addOption(name: string, rawName: string, value: string | undefined): void {
    const { options } = this.command;
    if (!Object.hasOwn(options, name)) {
      const suggestion = closest(name, [...Object.keys(options), 'help', 'version']);
      this.reject(`unknown option ${rawName}${suggestion ? `; did you mean --${suggestion}?` : ''}`);
    }
    if (!options[name].value && value !== undefined) this.reject(`${rawName} takes no value`);
    if (options[name].value && (!value || value.startsWith('--'))) this.reject(`${rawName} needs a value`);
    this.values.set(name, value);
  }

  reject(message: string): never {
    throw new Failure(`${message}\nSee pizza-delivery ${this.command.name} --help.`);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  text(name: string): string | undefined {
    return this.values.get(name);
  }

  number(name: string, min: number, max: number, kind: 'whole' | 'decimal' = 'whole'): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const isNumber = (kind === 'whole' ? /^\d+$/ : /^\d*\.?\d+$/).test(text);
    if (isNumber && Number(text) >= min && Number(text) <= max) return Number(text);
    this.reject(`--${name} takes a ${kind} number from ${min} to ${max}, found ${quote(text)}`);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    return (
      choices.find((choice) => choice === text) ??
      this.reject(`--${name} takes one of ${choices.join(', ')}, found ${quote(text)}`)
    );
  }

  get maxMemory(): number | undefined {
    return this.number('max-memory', 1, 2 ** 20);
  }

  get seed(): number {
    return this.number('seed', 0, 2 ** 32 - 1) ?? 1;
  }

  get set(): TestSet {
    return this.choice('set', ['1', '2']) === '1' ? 1 : 2;
  }
}
