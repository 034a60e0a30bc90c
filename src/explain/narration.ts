// A route in words and sums, for the terminal and the playground alike.
import { customerAt, payToll, type Customer, type Problem } from '../model/problem.js';
import type { Step } from '../model/replay.js';
import { counted, tollText } from '../format/print.js';

export interface RouteRow extends Step {
  readonly minute: number;
  /** The toll as arithmetic, such as `-3 / 4 = -1`; empty for a stay. */
  readonly sum: string;
  /** The customer at this crossing, unless served earlier. */
  readonly customer?: Customer;
  /** The later minute at which that customer is served. */
  readonly servedAt?: number;
}

/** A total with its middle left out if it has more than `most` digits, and that makes it shorter. */
export function abridged(coins: bigint, most = 40): string {
  const text = String(coins);
  const digits = text.replace('-', '').length;
  const short = `${text.slice(0, 6)}…${text.slice(-4)} (${digits} digits)`;
  return digits > most && short.length < text.length ? short : text;
}

/** A total with an exponent if it has more than `most` digits, for where there is little room. */
export function scientific(coins: bigint, most: number): string {
  const digits = String(coins).replace('-', '');
  return digits.length <= most
    ? String(coins)
    : `${coins < 0n ? '-' : ''}${digits[0]}.${digits[1]}e${digits.length - 1}`;
}

export function coinsText(coins: bigint, most?: number): string {
  return `${abridged(coins, most)} ${coins === 1n || coins === -1n ? 'coin' : 'coins'}`;
}

export function rowsOf(problem: Problem, steps: readonly Step[], mostDigits?: number): RouteRow[] {
  return steps.map((step, index) => {
    const before = index > 0 ? steps[index - 1].coins : 0n;
    const toll = step.move === 'stay' ? undefined : problem.tolls[step.move];
    const sum = toll
      ? `${abridged(before, mostDigits)} ${tollText(toll)} = ${abridged(payToll(before, toll), mostDigits)}`
      : '';
    const customer = customerAt(problem, step);
    const delivery = steps.findIndex((other) => other.delivered && customerAt(problem, other) === customer);
    return {
      ...step,
      minute: index + 1,
      sum,
      customer: delivery >= 0 && delivery < index ? undefined : customer,
      servedAt: delivery > index ? delivery + 1 : undefined,
    };
  });
}

/** What Ada does with the time that the route leaves; empty if there is none. */
export function waitingText(problem: Problem, moves: number): string {
  if (moves === problem.minutes) return '';
  const time = problem.minutes - moves === 1 ? 'minute' : `${problem.minutes - moves} minutes`;
  return moves === 0
    ? `Ada waits out the ${time}: no move gains anything.`
    : `Ada waits out the ${time === 'minute' ? 'last minute' : `${time} left`}.`;
}

export function impossibleText(problem: Problem, minutesNeeded: number): string {
  return `The shortest tour of the customers needs ${counted(minutesNeeded, 'minute')}, and Ada has ${problem.minutes}.`;
}
