import { contestLimits, type Quantity } from '../../model/limits.js';
import { POINTS } from '../judge.js';

function range(symbol: string, quantity: Quantity): string {
  const { min, max } = contestLimits(2)[quantity];
  return String.raw`$${min} \le ${symbol} \le ${max}$`;
}

const SCORING = String.raw`
\section*{Scoring}

The tests form two groups. A group's points are given if all of its tests are passed.

\begin{itemize}
  \item Set 1, for ${POINTS[1]} points: $P = 0$.
  \item Set 2, for ${POINTS[2]} points: no further limits.
\end{itemize}
`;

export function statement(isScored: boolean): string {
  return String.raw`\problemname{Pizza Delivery}

Ada delivers pizzas in a city of $N \times N$ crossings. Row $1$ is the northmost and column $1$ the
westmost. She starts at row $A_r$ and column $A_c$ with $0$ coins, and has $M$ minutes.

In each minute she either stays where she is, which is free, or walks one crossing north, east, west or
south, without leaving the city. Each of the four directions has a toll: an operator and a number $K$.
A walk in that direction turns her $c$ coins into $c + K$, $c - K$, $c \cdot K$ or $\lfloor c / K \rfloor$.
Her coins may be negative, and division always rounds down: $\lfloor -1 / 4 \rfloor = -1$.

There are $P$ customers, each waiting for one pizza. When Ada has walked to a customer's crossing and
paid the toll, she may deliver the pizza. That takes no time, and adds the customer's payment $C$ to her
coins. She may also pass by, and deliver on a later visit.

Ada may end anywhere, and may walk on after her last delivery. What is the largest number of coins that
she can hold after $M$ minutes, with every pizza delivered?

\section*{Input}

The first line has the number of cases $T$ (${range('T', 'cases')}). Each case consists of:

\begin{itemize}
  \item One line with the integers $N$, $P$, $M$, $A_r$ and $A_c$
    (${range('N', 'size')}, ${range('P', 'customers')}, ${range('M', 'minutes')}, $1 \le A_r, A_c \le N$).
  \item Four lines with the tolls for north, east, west and south, in that order. Each has one of the
    characters \texttt{+}, \texttt{-}, \texttt{*} and \texttt{/}, and the integer $K$ (${range('K', 'amount')}).
  \item $P$ lines, each with a customer's row, column and payment $C$ (${range('C', 'payment')}).
    The customers live at different crossings of the city, and none at Ada's start.
\end{itemize}

\section*{Output}

For each case, print one line \texttt{Case \#x:\ y}. Here \texttt{x} is the number of the case, counted
from $1$, and \texttt{y} is the largest number of coins, or \texttt{IMPOSSIBLE} if Ada cannot deliver
every pizza in time.
${isScored ? SCORING : ''}
\section*{Source}

Google Kick Start 2022, Round E, retold. The problem and its samples are by Google, under the Apache
License 2.0.
`;
}
