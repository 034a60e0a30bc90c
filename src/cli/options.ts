// The kinds of option that the commands share, on top of commander.
import { randomInt } from 'node:crypto';
import { InvalidArgumentError, Option } from 'commander';
import { MOST_SUITE_CASES } from '../judge/cases/suite.js';
import type { TestSet } from '../model/limits.js';
import { note } from './io/terminal.js';

const DAY = 86_400;

function numeric(flags: string, help: string, kind: 'whole' | 'decimal', min: number, max: number): Option {
  return new Option(flags, help).argParser((text) => {
    const isNumber = (kind === 'whole' ? /^\d+$/ : /^\d*\.?\d+$/).test(text);
    if (isNumber && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It takes a ${kind} number from ${min} to ${max}.`);
  });
}

export function wholeOption(flags: string, help: string, min: number, max: number): Option {
  return numeric(flags, help, 'whole', min, max);
}

export function secondsOption(name: string, help: string, min = 0.001): Option {
  return numeric(`${name} <SECONDS>`, help, 'decimal', min, DAY);
}

/** Commander alone would take a following option for the value. */
export function pathOption(flags: string, help: string): Option {
  return new Option(flags, help).argParser((text) => {
    if (text === '' || text.startsWith('--')) throw new InvalidArgumentError('It needs a path.');
    return text;
  });
}

export function maxMemoryOption(): Option {
  return wholeOption('--max-memory <MIB>', 'memory budget for a case (default: 1024)', 1, 2 ** 20);
}

export function timeLimitOption(): Option {
  return secondsOption('--time-limit', 'give up on a case after this long');
}

export function memoryLimitOption(help: string): Option {
  return wholeOption('--memory-limit <MB>', help, 1, 2 ** 20).default(1024);
}

export function worstOption(): Option {
  return new Option('--worst', "add a file of 100 cases at the contest's maximum");
}

export function casesOption(name: string, help: string): Option {
  return wholeOption(`--cases <${name}>`, help, 1, MOST_SUITE_CASES);
}

export function seedOption(): Option {
  const option = wholeOption('--seed <S>', 'chooses the cases: a number, or random', 0, 2 ** 32 - 1);
  const parseNumber = option.parseArg?.bind(option);
  return option.default(1).argParser((text): number | undefined => {
    if (text !== 'random') return parseNumber?.(text, 1);
    const seed = randomInt(2 ** 32);
    note(`using --seed ${seed}`);
    return seed;
  });
}

export function setOption(help = 'the test set; set 1 has no customers'): Option {
  return new Option('--set <1|2>', help).default(2).argParser((text): TestSet => {
    if (text !== '1' && text !== '2') throw new InvalidArgumentError('It takes 1 or 2.');
    return text === '1' ? 1 : 2;
  });
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  pizza-delivery ${line}`).join('\n')}`;
}
