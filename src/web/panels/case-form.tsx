// Every number of the case as a form. Its controls keep their places, except that adding a row scrolls the list.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { customerLetter } from '../../explain/map.js';
import { LIMITS } from '../../model/limits.js';
import { DIRECTIONS, OPERATORS, withCustomer, withToll, type Operator, type Problem } from '../../model/problem.js';
import { isInUse } from '../controls/anchor.js';
import { NumberField, scrollWithin } from '../controls/controls.js';
import { added, moved, removed, resized, retimed, type Edit, type Place } from '../state/edits.js';
import { ARROWS } from '../controls/keys.js';
import type { Store, Typing } from '../state/store.js';

export function CaseForm({ store, problem }: { store: Store; problem: Problem }): JSX.Element {
  const { size, minutes, start, tolls, customers } = problem;
  const form = useRef<HTMLElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => list.current?.scrollTo(0, 0), [store.now.inputId, store.now.index]);
  // A change from elsewhere must not leave the list scrolled past its last row, or away from the selection.
  useEffect(() => {
    if (!list.current) return;
    const lastRow = list.current.lastElementChild as HTMLElement;
    const isFromElsewhere = !isInUse(form.current);
    // Undo by keys leaves the focus in the form.
    if ((isFromElsewhere || store.canRedo) && lastRow.offsetTop < list.current.scrollTop) list.current.scrollTo(0, 0);
    if (isFromElsewhere) scrollWithin(list.current, '[aria-current=true]');
  }, [store.selected, customers.length]);

  /** Returns why the edit is refused, if it is. A remark gets the name of the control. */
  const edit = (name: string, make: (from: Problem) => Edit, typing?: Typing): string | undefined => {
    const reason = store.edit(make, 'form', typing);
    const remark = !reason && store.messageAt('form');
    if (remark) store.say('form', `${name}: ${remark}`);
    return reason;
  };
  const field = (
    label: string,
    value: number,
    range: { min: number; max: number },
    make: (from: Problem, value: number) => Edit,
    shown = '',
  ): JSX.Element => (
    <NumberField
      key={label}
      label={label}
      shown={shown}
      value={value}
      {...range}
      onChange={(typed, typing) => edit(label, (from) => make(from, typed), typing)}
      onRefuse={(typing) => store.forgetIfUnchanged(typing)}
      onMessage={setRefusal}
    />
  );
  const position = (name: string, place: Place): JSX.Element[] => {
    const at = place === 'start' ? start : customers[place];
    return (['row', 'column'] as const).map((axis) =>
      field(`${name} ${axis}`, at[axis], { min: 1, max: size }, (from, line) =>
        moved(from, place, { ...at, [axis]: line }),
      ),
    );
  };
  /** @param clicks 0 for a key, and 2 for the second click of a double click, which would remove the next customer */
  const remove = (index: number, clicks: number): void => {
    if (clicks === 2) return;
    // The last row's button is about to go, and the focus would be lost with it.
    if (index === customers.length - 1) addButton.current?.focus({ preventScroll: clicks > 0 });
    store.select(undefined);
    store.edit((from) => removed(from, index), 'form');
  };
  const add = (): void => {
    const reason = edit('Add a customer', added);
    if (reason) return store.say('form', `Add a customer: ${reason}`);
    // The list has the new row only after the next render.
    requestAnimationFrame(() => scrollWithin(list.current, '.place:last-child'));
  };

  return (
    <section ref={form} class="card editor" aria-label="The case" data-anchor>
      <div class="pairs">
        <div class="row">{field('Size N', size, LIMITS.size, resized, 'Size N')}</div>
        <div class="row">{field('Minutes M', minutes, LIMITS.minutes, retimed, 'Minutes M')}</div>
        {DIRECTIONS.map((way) => (
          <fieldset key={way} class="row">
            <legend>
              {ARROWS[way]} {way} toll
            </legend>
            <select
              aria-label={`${way} operator`}
              value={tolls[way].operator}
              onChange={({ currentTarget }) =>
                edit(`${way} operator`, (from) => ({
                  problem: withToll(from, way, { operator: currentTarget.value as Operator }),
                }))
              }
            >
              {OPERATORS.map((operator) => (
                <option key={operator}>{operator}</option>
              ))}
            </select>
            {field(`${way} amount`, tolls[way].amount, LIMITS.amount, (from, amount) => ({
              problem: withToll(from, way, { amount }),
            }))}
          </fieldset>
        ))}
      </div>
      <p class="form-message" role="alert">
        {refusal ?? store.messageAt('form')}
      </p>
      <div class="places" ref={list} style={`--scrolled: ${list.current?.scrollTop ?? 0}px`}>
        <div class="place muted" aria-hidden="true">
          <span />
          <span>row</span>
          <span>column</span>
          <span>pays</span>
        </div>
        <div class="place" aria-current={store.selected === 'start'}>
          <strong aria-hidden="true">@</strong>
          {position('Start', 'start')}
          <span class="muted">start</span>
        </div>
        {customers.map(({ payment }, index) => {
          const name = `Customer ${customerLetter(index)}`;
          return (
            <div key={index} class="place" aria-current={store.selected === index}>
              <strong aria-hidden="true">{customerLetter(index)}</strong>
              {position(name, index)}
              {field(`${name} payment`, payment, LIMITS.payment, (from, value) => ({
                problem: withCustomer(from, from.customers[index], { payment: value }),
              }))}
              <button aria-label={`Remove ${name}`} onClick={(event) => remove(index, event.detail)}>
                ×
              </button>
            </div>
          );
        })}
      </div>
      <button ref={addButton} onClick={add}>
        Add a customer
      </button>
    </section>
  );
}
