// Every number of the case as a form.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { customerLetter } from '../../explain/map.js';
import { LIMITS } from '../../model/limits.js';
import { DIRECTIONS, OPERATORS, withCustomer, withToll, type Operator, type Problem } from '../../model/problem.js';
import { NumberField, scrollWithin } from '../controls/controls.js';
import { added, moved, removed, resized, retimed, type Edit, type Place } from '../state/edits.js';
import { ARROWS } from '../controls/keys.js';
import { useSecondPressGuard } from '../controls/second-press.js';
import type { MessageArea, Snapshot, Store } from '../state/store.js';

/** Whether no whole row of the list is in view above the row of this button. */
function isTopRow(button: HTMLElement, list: HTMLElement | null): boolean {
  const { top, height } = button.getBoundingClientRect();
  return list !== null && top - height < list.getBoundingClientRect().top;
}

export function CaseForm({ store, problem }: { store: Store; problem: Problem }): JSX.Element {
  const { size, minutes, start, tolls, customers } = problem;
  const addButton = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => scrollWithin(list.current, '[aria-current=true]'), [store.selected]);

  const guard = useSecondPressGuard(() => store.now);
  // A list or a page that is scrolled would move if it got shorter, so removed rows keep their room until
  // another change.
  const [removal, setRemoval] = useState<{ after: Snapshot; rows: number }>();
  const emptyRows = removal?.after === store.now ? removal.rows : 0;

  const apply = (make: (from: Problem) => Edit, area: MessageArea = 'form'): void => {
    const refusal = store.edit(make, area);
    if (refusal) store.say(area, refusal);
  };
  const field = (
    label: string,
    value: number,
    range: { min: number; max: number },
    make: (from: Problem, value: number) => Edit,
    { shown = '', area = 'form' }: { shown?: string; area?: MessageArea } = {},
  ): JSX.Element => (
    <NumberField
      key={label}
      label={label}
      shown={shown}
      value={value}
      {...range}
      onChange={(typed, typing) => store.edit((from) => make(from, typed), area, typing)}
      onRefuse={(typing) => store.forgetIfUnchanged(typing)}
    />
  );
  // A message above the list would move the field that is being typed in, or the button that was pressed.
  const listField: typeof field = (label, value, range, make) => field(label, value, range, make, { area: 'places' });
  const position = (name: string, place: Place): JSX.Element[] => {
    const at = place === 'start' ? start : customers[place];
    return (['row', 'column'] as const).map((axis) =>
      listField(`${name} ${axis}`, at[axis], { min: 1, max: size }, (from, line) =>
        moved(from, place, { ...at, [axis]: line }),
      ),
    );
  };
  const remove = (index: number, button: HTMLElement, isByKey: boolean): void => {
    const isLast = index === customers.length - 1;
    // The last row's button is about to go, and the focus would be lost with it.
    if (isLast) addButton.current?.focus({ preventScroll: !isByKey });
    store.select(undefined);
    apply((from) => removed(from, index), 'places');
    const wouldLookEmpty = isLast && isTopRow(button, list.current);
    if ((list.current?.scrollTop || scrollY) && !wouldLookEmpty) setRemoval({ after: store.now, rows: emptyRows + 1 });
  };
  const add = (): void => {
    const before = store.now;
    apply(added);
    if (store.now === before) return;
    // The list has the new row only after the next render.
    requestAnimationFrame(() => list.current?.scrollTo(0, list.current.scrollHeight));
  };

  return (
    <section class="card editor" aria-label="The case" {...guard}>
      <div class="pairs">
        <div class="row">{field('Size N', size, LIMITS.size, resized, { shown: 'Size N' })}</div>
        <div class="row">{field('Minutes M', minutes, LIMITS.minutes, retimed, { shown: 'Minutes M' })}</div>
        {DIRECTIONS.map((way) => (
          <fieldset key={way} class="row">
            <legend>
              {ARROWS[way]} {way} toll
            </legend>
            <select
              aria-label={`${way} operator`}
              value={tolls[way].operator}
              onChange={({ currentTarget }) =>
                apply((from) => ({ problem: withToll(from, way, { operator: currentTarget.value as Operator }) }))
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
      <p class="error" role="alert">
        {store.messageAt('form')}
      </p>
      <div class="places" ref={list}>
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
              {listField(`${name} payment`, payment, LIMITS.payment, (from, value) => ({
                problem: withCustomer(from, from.customers[index], { payment: value }),
              }))}
              <button
                aria-label={`Remove ${name}`}
                onClick={(event) => remove(index, event.currentTarget, event.detail === 0)}
              >
                ×
              </button>
            </div>
          );
        })}
        {Array.from({ length: emptyRows }, (_, row) => (
          <div key={`empty ${row}`} class="place empty" />
        ))}
      </div>
      <button ref={addButton} onClick={add}>
        Add a customer
      </button>
      <p class="error" role="alert">
        {store.messageAt('places')}
      </p>
    </section>
  );
}
