import {
  Coins,
  int,
  Ints,
  ints,
  LANES,
  larger,
  ONE,
  Reals,
  reals,
  toCoins,
  Totals,
  totals,
  ZERO,
} from './primitives.js';

export function gap(a: int, b: int): int {
  return larger(a - b, b - a);
}

export function roundToLanes(length: int): int {
  return (length + LANES - 1) & -LANES;
}

export function floorDivide(value: Coins, divisor: Coins): Coins {
  return (value < ZERO ? value - divisor + ONE : value) / divisor;
}

/** One case. Its places are the customers, from 0, and then the start. */
export class Instance {
  readonly rows: Ints;
  readonly columns: Ints;
  readonly payments: Totals;
  /** By direction: a toll is floor((coins × factor + term) / divisor), with two of the three neutral. */
  readonly factors: Totals = totals(4);
  readonly terms: Totals = totals(4);
  readonly divisors: Totals = totals(4);
  /** The same as doubles, for the relaxation. */
  readonly relaxedPayments: Reals;
  readonly relaxedFactors: Reals = reals(4);
  readonly relaxedTerms: Reals = reals(4);
  readonly relaxedDivisors: Reals = reals(4);
  multiplies: boolean = false;
  divides: boolean = false;
  private steepestLoss: int = 0;

  /** No route holds more than `totalBound` coins, or fewer than minus that, at any time. */
  constructor(
    readonly size: int,
    readonly minutes: int,
    readonly customers: int,
    readonly totalBound: Coins,
  ) {
    this.rows = ints(customers + 1);
    this.columns = ints(customers + 1);
    this.payments = totals(customers + 1);
    this.relaxedPayments = reals(customers + 1);
  }

  setPlace(place: int, row: int, column: int, payment: int): void {
    this.rows[place] = row;
    this.columns[place] = column;
    this.payments[place] = toCoins(payment);
    this.relaxedPayments[place] = payment;
  }

  setToll(direction: int, factor: int, term: int, divisor: int): void {
    this.factors[direction] = toCoins(factor);
    this.terms[direction] = toCoins(term);
    this.divisors[direction] = toCoins(divisor);
    this.relaxedFactors[direction] = factor;
    this.relaxedTerms[direction] = term;
    this.relaxedDivisors[direction] = divisor;
    this.steepestLoss = larger(this.steepestLoss, -term);
    if (factor > 1) this.multiplies = true;
    if (divisor > 1) this.divides = true;
  }

  /** A guess at how far a good route goes below zero, or below a negative answer. */
  likelyDebt(): number {
    return this.steepestLoss > 0 && this.multiplies ? Infinity : 4 * this.steepestLoss;
  }

  distance(from: int, to: int): int {
    return gap(this.rows[from], this.rows[to]) + gap(this.columns[from], this.columns[to]);
  }
}
