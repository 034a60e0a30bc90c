// A route minute by minute: on the map, in a line of status, and as a chart with a list.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { customerLetter } from '../../explain/map.js';
import { abridged, coinsText, scientific, type RouteRow } from '../../explain/narration.js';
import { tollText } from '../../format/print.js';
import { isWithin } from '../../judge/cases/build.js';
import { contestLimits } from '../../model/limits.js';
import { crossingText, type Problem } from '../../model/problem.js';
import { placeAfter, servedSets, type Step } from '../../model/replay.js';
import { MOST_DIGITS } from './chart.js';
import { scrollWithin } from '../controls/controls.js';
import { Ada, Places, type Viewport } from '../map/marks.js';
import { RouteLine } from '../map/route.js';

interface RouteProps {
  problem: Problem;
  rows: readonly RouteRow[];
  minute: number;
}

export function RouteMarks({ problem, rows, minute, viewport }: RouteProps & { viewport: Viewport }): JSX.Element {
  const { isShown, drawnAt } = viewport;
  const ada = placeAfter(problem, rows, minute);
  const served = servedSets(problem, rows.slice(0, Math.min(minute, problem.minutes))).pop() ?? 0;
  return (
    <>
      {isShown(ada) && <Ada at={minute === 0 ? drawnAt(ada) : ada} />}
      <RouteLine problem={problem} rows={rows} minute={minute} viewport={viewport}>
        <Places problem={problem} served={served} {...viewport} />
      </RouteLine>
    </>
  );
}

export function letterAt({ customers }: Problem, { customer }: RouteRow): string {
  return customer ? customerLetter(customers.indexOf(customer)) : '';
}

export function rowText(problem: Problem, row: RouteRow): string {
  const move = `Ada ${row.move === 'stay' ? 'waits at' : `goes ${row.move} to`} ${crossingText(row)}`;
  return row.delivered ? `${move} and delivers to ${letterAt(problem, row)} for ${row.customer?.payment}` : move;
}

/** A toll and a payment as arithmetic, from left to right. */
export function sumText(problem: Problem, before: bigint, move: Step['move'], payment: number, after: bigint): string {
  const terms = [move === 'stay' ? '' : tollText(problem.tolls[move]), payment > 0 ? `+ ${payment}` : '']
    .filter(Boolean)
    .join(' ');
  if (!terms) return '';
  return abridged(after, MOST_DIGITS).includes('…')
    ? `… ${terms}`
    : `${abridged(before, MOST_DIGITS)} ${terms} = ${after}`;
}

interface StatusProps {
  problem: Problem;
  minute: number;
  sum?: string;
  coins?: bigint;
  /** Said in place of the children. */
  alert?: string;
  children: ComponentChildren;
}

export function Status({ problem, minute, sum, coins, alert, children }: StatusProps): JSX.Element {
  return (
    <div class="status" role="status">
      <div>
        <p class="sum">
          <span id="minute" class="muted">
            Minute {minute} of {problem.minutes}
          </span>
          <code id="sum">{sum}</code>
          <strong id="coins">{coins !== undefined && coinsText(coins, MOST_DIGITS)}</strong>
        </p>
        <p id="message" class={alert ? 'error' : undefined}>
          {alert || children}
        </p>
      </div>
    </div>
  );
}

/** The sum and the coins of a route's minute. */
export function statusAt({ problem, rows, minute }: RouteProps): Omit<StatusProps, 'children'> {
  const coinsAt = (at: number): bigint => rows.slice(0, at).at(-1)?.coins ?? 0n;
  const row = rows[minute - 1] as RouteRow | undefined;
  const payment = (row?.delivered && row.customer?.payment) || 0;
  const sum = row && sumText(problem, coinsAt(minute - 1), row.move, payment, row.coins);
  return { problem, minute, sum, coins: coinsAt(minute) };
}

type TimelineProps = RouteProps & { title: string; onSeek?: (minute: number) => void; children: ComponentChildren };

export function Timeline({ problem, rows, minute, title, onSeek, children }: TimelineProps): JSX.Element {
  // Long tolls and payments leave the coins less room.
  const digits = isWithin(contestLimits(2), problem) ? MOST_DIGITS : 7;
  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => scrollWithin(pane.current, '[aria-current=true]'), [minute, rows.length]);
  return (
    <section class="card details" aria-labelledby="details-title">
      <h2 id="details-title">{title}</h2>
      {children}
      <div class="pane" ref={pane} tabIndex={0} role="group" aria-label="Moves">
        <table>
          <thead>
            <tr>
              <th>Min</th>
              <th>Move</th>
              <th>Toll</th>
              <th>Pizza</th>
              <th>Coins</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => {
              const isLate = row.minute > problem.minutes;
              return (
                <tr
                  key={row.minute}
                  aria-current={row.minute === Math.min(minute, rows.length)}
                  class={onSeek && 'seekable'}
                  onClick={() => onSeek?.(row.minute)}
                >
                  <td>{row.minute}</td>
                  <td>{row.move}</td>
                  <td>
                    <code>{row.move !== 'stay' && tollText(problem.tolls[row.move])}</code>
                  </td>
                  <td class={isLate ? 'error' : row.delivered ? 'good' : 'muted'}>
                    {row.customer &&
                      `${letterAt(problem, row)} ${row.delivered ? `+${row.customer.payment}` : 'passed'}`}
                  </td>
                  <td class={isLate ? 'error' : undefined}>{isLate ? 'too late' : scientific(row.coins, digits)}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}
