// Every number of the case as a form.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { LIMITS } from '../model/limits.js';
import {
  DIRECTIONS,
  OPERATORS,
  withCustomer,
  withoutCustomer,
  withToll,
  type Customer,
  type Operator,
  type Problem,
} from '../model/problem.js';
import { ARROWS } from './city.js';
import { NumberField } from './controls.js';
import { addCustomer, edited } from './edits.js';

export function Editor({ problem, onChange }: { problem: Problem; onChange: (problem: Problem) => void }): JSX.Element {
  const { size, minutes, start, tolls, customers } = problem;
  const onGrid = { min: 1, max: size };
  const added = addCustomer(problem);
  const addButton = useRef<HTMLButtonElement>(null);

  const apply = (change: Partial<Problem>): string | undefined => {
    const edit = edited(problem, change);
    if (typeof edit === 'string') return edit;
    onChange(edit);
    return undefined;
  };
  const remove = (customer: Customer): void => {
    // The last row's button is about to go, and the focus would be lost with it.
    if (customer === customers.at(-1)) addButton.current?.focus();
    apply(withoutCustomer(problem, customer));
  };

  return (
    <section class="card editor" aria-labelledby="editor-title">
      <h2 id="editor-title">Edit the case</h2>
      <div class="groups">
        <div>
          <div class="row">
            <NumberField label="Size N" value={size} {...LIMITS.size} onChange={(value) => apply({ size: value })} />
            <NumberField
              label="Minutes M"
              value={minutes}
              {...LIMITS.minutes}
              onChange={(value) => apply({ minutes: value })}
            />
          </div>
          <div class="row">
            <NumberField
              label="Start row"
              value={start.row}
              {...onGrid}
              onChange={(row) => apply({ start: { ...start, row } })}
            />
            <NumberField
              label="Start column"
              value={start.column}
              {...onGrid}
              onChange={(column) => apply({ start: { ...start, column } })}
            />
          </div>
          <fieldset>
            <legend>Tolls</legend>
            {DIRECTIONS.map((direction) => (
              <div key={direction} class="row">
                <span class="direction" aria-hidden="true">
                  {ARROWS[direction]} {direction}
                </span>
                <select
                  aria-label={`${direction} operator`}
                  value={tolls[direction].operator}
                  onChange={(event) =>
                    apply(withToll(problem, direction, { operator: event.currentTarget.value as Operator }))
                  }
                >
                  {OPERATORS.map((operator) => (
                    <option key={operator}>{operator}</option>
                  ))}
                </select>
                <NumberField
                  hideLabel
                  label={`${direction} amount`}
                  value={tolls[direction].amount}
                  {...LIMITS.amount}
                  onChange={(amount) => apply(withToll(problem, direction, { amount }))}
                />
              </div>
            ))}
          </fieldset>
        </div>
        <fieldset>
          <legend>Customers: row, column, payment</legend>
          {customers.map((customer, index) => (
            <div key={index} class="row">
              {(['row', 'column', 'payment'] as const).map((part) => (
                <NumberField
                  key={part}
                  hideLabel
                  label={`Customer ${index + 1} ${part}`}
                  value={customer[part]}
                  {...(part === 'payment' ? LIMITS.payment : onGrid)}
                  onChange={(value) => apply(withCustomer(problem, customer, { [part]: value }))}
                />
              ))}
              <button aria-label={`Remove customer ${index + 1}`} onClick={() => remove(customer)}>
                ×
              </button>
            </div>
          ))}
          <div class="row">
            <button
              ref={addButton}
              aria-disabled={typeof added === 'string'}
              onClick={() => typeof added !== 'string' && onChange(added)}
            >
              Add a customer
            </button>
            {typeof added === 'string' && <span class="muted">{added}</span>}
          </div>
        </fieldset>
      </div>
    </section>
  );
}
