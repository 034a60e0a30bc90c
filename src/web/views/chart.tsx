import type { JSX, TargetedMouseEvent } from 'preact';
import { scientific } from '../../explain/narration.js';
import type { Step } from '../../model/replay.js';

/** A longer total is abridged. */
export const MOST_DIGITS = 15;
const WIDTH = 360;
const HEIGHT = 56;
const PADDING = 6;
/** Past this, a linear scale would flatten all but the last few minutes. */
const MOST_LINEAR = 2000n;

/** A signed logarithm, from the digits, as a total may be too large for a double. */
function magnitude(coins: bigint): number {
  const digits = String((coins < 0n ? -coins : coins) + 1n);
  return (coins < 0n ? -1 : 1) * (digits.length + Math.log10(Number(`0.${digits}`)));
}

interface ChartProps {
  minutes: number;
  minute: number;
  steps: readonly Step[];
  /** For a walk that is not over: the route to compare with, which may be empty. */
  best?: readonly Step[];
  onSeek?: (minute: number) => void;
}

export function Chart({ minutes, minute, steps, best, onSeek }: ChartProps): JSX.Element {
  const totalsOf = (route: readonly Step[], until: number): bigint[] =>
    Array.from({ length: until + 1 }, (_, i) => route[Math.min(i, route.length) - 1]?.coins ?? 0n);
  const own = totalsOf(steps, best ? steps.length : minutes);
  const other = best?.length ? totalsOf(best, minutes) : [];
  const low = [...own, ...other].reduce((a, b) => (a < b ? a : b));
  const high = [...own, ...other].reduce((a, b) => (a > b ? a : b));
  const level = high - low > MOST_LINEAR ? magnitude : Number;
  const x = (at: number): number => PADDING + ((WIDTH - 2 * PADDING) * at) / Math.max(1, minutes);
  const bottom = level(low);
  const range = level(high) - bottom || 1;
  const y = (coins: bigint): number => HEIGHT - PADDING - ((HEIGHT - 2 * PADDING) * (level(coins) - bottom)) / range;
  const points = (totals: readonly bigint[]): string => totals.map((coins, at) => `${x(at)},${y(coins)}`).join(' ');

  const seek = ({ clientX, currentTarget }: TargetedMouseEvent<SVGSVGElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = (((clientX - left) / width) * WIDTH - PADDING) / (WIDTH - 2 * PADDING);
    onSeek?.(Math.round(Math.max(0, Math.min(1, share)) * minutes));
  };

  return (
    <figure class="chart">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true" class={onSeek && 'seekable'} onClick={seek}>
        <path class="zero" d={`M0 ${y(0n)}H${WIDTH}`} />
        <polyline class="ahead" points={points(best ? other : own)} />
        <polyline points={points(own.slice(0, minute + 1))} />
        {steps.map(
          (step, i) => step.delivered && <circle key={i} class="delivery" cx={x(i + 1)} cy={y(step.coins)} r={3} />,
        )}
        <circle cx={x(minute)} cy={y(own[minute])} r={4.5} />
      </svg>
      <figcaption class="muted">
        Coins, from {scientific(low, MOST_DIGITS)} to {scientific(high, MOST_DIGITS)}
        {level === magnitude && ' (log scale)'}
        {other.length > 0 && '; dashed is the best route'}
      </figcaption>
    </figure>
  );
}
