import type { Style, Tone } from '../../explain/style.js';
import { isTerminal, STDOUT, terminalWidth } from './terminal.js';

const CODES: Readonly<Record<Tone, string>> = {
  strong: '1',
  faint: '2',
  route: '36',
  good: '1;32',
  bad: '1;31',
  notice: '33',
};

export function terminalStyle(): Style {
  const coloured = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(STDOUT);
  return {
    paint: (tone, text) => (coloured && text.trim() ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text),
    width: terminalWidth(),
  };
}
