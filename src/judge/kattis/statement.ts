// The statement, written once, as LaTeX for problemtools and as HTML for DOMjudge.
import { contestLimits, type Quantity } from '../../model/limits.js';
import { POINTS } from '../judge.js';
import type { TestFile } from '../trial.js';

const TITLE = 'Pizza Delivery';

/** How a language marks up each part. */
type Markup = Readonly<Record<'heading' | 'paragraph' | 'list' | 'item' | 'math' | 'code', (text: string) => string>>;

const SYMBOLS: Readonly<Record<string, string>> = {
  '≤': '\\le',
  '×': '\\times',
  '·': '\\cdot',
  '⌊': '\\lfloor ',
  '⌋': ' \\rfloor',
};
const LATEX: Markup = {
  heading: (text) => `\\section*{${text}}`,
  paragraph: (text) => text,
  list: (text) => `\\begin{itemize}\n${text}\n\\end{itemize}`,
  item: (text) => `  \\item ${text}`,
  math: (text) => `$${text.replace(/[≤×·⌊⌋]/g, (symbol) => SYMBOLS[symbol])}$`,
  code: (text) => `\\texttt{${text.replace('#', '\\#').replace(': ', ':\\ ')}}`,
};
const HTML: Markup = {
  heading: (text) => `<h2>${text}</h2>`,
  paragraph: (text) => `<p>${text}</p>`,
  list: (text) => `<ul>\n${text}\n</ul>`,
  item: (text) => `<li>${text}</li>`,
  math: (text) =>
    text.replace(
      /([A-Za-z])(?:_(\w))?/g,
      (_, name: string, index?: string) => `<var>${name}${index ? `<sub>${index}</sub>` : ''}</var>`,
    ),
  code: (text) => `<code>${text}</code>`,
};

function range(symbol: string, quantity: Quantity): string {
  const { min, max } = contestLimits(2)[quantity];
  return `$${min} ≤ ${symbol} ≤ ${max}$`;
}

const SCORING = `
# Scoring

The tests form two groups. A group's points are given if all of its tests are passed.

- Set 1, for ${POINTS[1]} points: $P = 0$.
- Set 2, for ${POINTS[2]} points: no further limits.
`;

/** Maths stands between dollar signs, and code between brackets. */
function source(isScored: boolean): string {
  return `Ada delivers pizzas in a city of $N × N$ crossings. Row $1$ is the northmost and column $1$ the
westmost. She starts at row $A_r$ and column $A_c$ with $0$ coins, and has $M$ minutes.

In each minute she either stays where she is, which is free, or walks one crossing north, east, west or
south, without leaving the city. Each of the four directions has a toll: an operator and a number $K$.
A walk in that direction turns her $c$ coins into $c + K$, $c - K$, $c · K$ or $⌊c / K⌋$.
Her coins may be negative, and division always rounds down: $⌊-1 / 4⌋ = -1$.

There are $P$ customers, each waiting for one pizza. When Ada has walked to a customer's crossing and
paid the toll, she may deliver the pizza. That takes no time, and adds the customer's payment $C$ to her
coins. She may also pass by, and deliver on a later visit.

Ada may end anywhere, and may walk on after her last delivery. What is the largest number of coins that
she can hold after $M$ minutes, with every pizza delivered?

# Input

The first line has the number of cases $T$ (${range('T', 'cases')}). Each case consists of:

- One line with the integers $N$, $P$, $M$, $A_r$ and $A_c$
    (${range('N', 'size')}, ${range('P', 'customers')}, ${range('M', 'minutes')}, $1 ≤ A_r, A_c ≤ N$).
- Four lines with the tolls for north, east, west and south, in that order. Each has one of the
    characters [+], [-], [*] and [/], and the integer $K$ (${range('K', 'amount')}).
- $P$ lines, each with a customer's row, column and payment $C$ (${range('C', 'payment')}).
    The customers live at different crossings of the city, and none at Ada's start.

# Output

For each case, print one line [Case #x: y]. Here [x] is the number of the case, counted
from $1$, and [y] is the largest number of coins, or [IMPOSSIBLE] if Ada cannot deliver
every pizza in time.
${isScored ? SCORING : ''}
# Source

Google Kick Start 2022, Round E, retold. The problem and its samples are by Google, under the Apache
License 2.0.`;
}

function rendered(isScored: boolean, markup: Markup): string {
  const blocks = source(isScored)
    .replace(/\$(.*?)\$|\[(.*?)\]/g, (_, math: string | undefined, code: string) =>
      math ? markup.math(math) : markup.code(code),
    )
    .split('\n\n')
    .map((block) => {
      if (block.startsWith('# ')) return markup.heading(block.slice(2));
      if (!block.startsWith('- ')) return markup.paragraph(block);
      return markup.list(block.slice(2).split('\n- ').map(markup.item).join('\n'));
    });
  return `${blocks.join('\n\n')}\n`;
}

export function latexStatement(isScored: boolean): string {
  return `\\problemname{${TITLE}}\n\n${rendered(isScored, LATEX)}`;
}

/** Only problemtools adds the samples by itself. */
export function htmlStatement(isScored: boolean, samples: readonly TestFile[]): string {
  const shown = samples.map(
    ({ input, expected }, index) =>
      `<h2>Sample ${index + 1}</h2>\n<pre>${String(input)}</pre>\n<pre>${expected}</pre>\n`,
  );
  const head = `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>${TITLE}</title>\n<h1>${TITLE}</h1>\n`;
  return `${head}${rendered(isScored, HTML)}${shown.join('')}</html>\n`;
}
