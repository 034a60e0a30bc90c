export type Quantity = 'cases' | 'size' | 'customers' | 'minutes' | 'amount' | 'payment';
export type Limits = Readonly<Record<Quantity, { readonly min: number; readonly max: number }>>;

export const MIB = 1024 * 1024;
export const MAX_INPUT_BYTES = 64 * MIB;
export const DEFAULT_MAX_MEMORY = 1024;

export const QUANTITY_NAMES: Readonly<Record<Quantity, string>> = {
  cases: 'T (the number of cases)',
  size: 'N (the size of the city)',
  customers: 'P (the number of customers)',
  minutes: 'M (the minutes)',
  amount: 'K (the amount of a toll)',
  payment: 'C (the payment)',
};

/** What the solver takes. */
export const LIMITS: Limits = {
  cases: { min: 1, max: 1_000_000 },
  size: { min: 1, max: 100 },
  customers: { min: 0, max: 20 },
  minutes: { min: 0, max: 200 },
  amount: { min: 1, max: 1_000_000 },
  payment: { min: 1, max: 1_000_000 },
};

export type TestSet = 1 | 2;

/** What the contest promised about each of its test sets. */
export function contestLimits(set: TestSet): Limits {
  return {
    cases: { min: 1, max: 100 },
    size: { min: 1, max: 10 },
    customers: { min: 0, max: set === 1 ? 0 : 10 },
    minutes: { min: 1, max: 20 },
    amount: { min: 1, max: 4 },
    payment: { min: 1, max: 4 },
  };
}
