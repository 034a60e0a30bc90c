// A route as one line. Ada keeps to the right, and each further trip along a street runs outside the last.
import type { JSX } from 'preact';
import { crossingText, sameCrossing, type Crossing } from '../../model/problem.js';
import { Marker, scaleOf, type View } from './marks.js';

/** In blocks: the gap between two lanes, the width of all on one side, and the room that a corner takes. */
const LANE_GAP = 0.11;
const MOST_ASIDE = 0.42;
const CORNER = 0.22;
/** With more moves or in a wider view, the minutes would cover the line. */
const MOST_NUMBERED = { moves: 30, span: 12 };

interface Piece {
  readonly minute: number;
  /** Path data from the end of the piece before. */
  readonly path: string;
  readonly start: Crossing;
  /** Where its label stands, and its direction in degrees. */
  readonly label: Crossing;
  readonly angle: number;
}

const point = ({ row, column }: Crossing): string => `${column} ${row}`;

/** @param places where Ada is at each minute from 0 */
function piecesOf(places: readonly Crossing[]): Piece[] {
  const moves = places
    .slice(1)
    .flatMap((to, index) => (sameCrossing(to, places[index]) ? [] : { from: places[index], to, minute: index + 1 }));
  const streets = moves.map(({ from, to }) => crossingText(from) + crossingText(to));
  const lanes = streets.map((street, index) => streets.slice(0, index).filter((other) => other === street).length);
  const gap = Math.min(LANE_GAP, MOST_ASIDE / (Math.max(0, ...lanes) + 1));

  let last = { end: places[0], handle: places[0], from: places[0] };
  return moves.map(({ from, to, minute }, index) => {
    const [down, right] = [to.row - from.row, to.column - from.column];
    const aside = (lanes[index] + 0.5) * gap;
    const along = (share: number): Crossing => ({
      row: from.row + down * share + right * aside,
      column: from.column + right * share - down * aside,
    });
    // Wider lanes turn back later, so that they nest.
    const turnsBack = (other: Crossing | undefined, end: Crossing): boolean =>
      other !== undefined && sameCrossing(other, end);
    const reach = (isUTurn: boolean): number => (isUTurn ? 1.6 * aside : CORNER);
    const entry = along(CORNER - reach(index > 0 && turnsBack(last.from, to)));
    const path = `C${point(last.handle)} ${point(entry)} ${point(along(CORNER))}L${point(along(1 - CORNER))}`;
    const start = last.end;
    last = {
      end: along(1 - CORNER),
      handle: along(1 - CORNER + reach(turnsBack(moves.at(index + 1)?.to, from))),
      from,
    };
    const finish = index === moves.length - 1 ? `Q${point(last.handle)} ${point(to)}` : '';
    // Labels of neighbouring lanes take turns, so that they do not touch.
    const label = along(lanes[index] % 2 === 0 ? 0.38 : 0.62);
    return { minute, path: path + finish, start, label, angle: (Math.atan2(down, right) * 180) / Math.PI };
  });
}

interface RouteLineProps {
  places: readonly Crossing[];
  /** The minute that is shown, and the last that Ada has. */
  minute: number;
  minutes: number;
  view: View;
}

export function RouteLine({ places, minute, minutes, view }: RouteLineProps): JSX.Element {
  const pieces = piecesOf(places);
  const scale = scaleOf(view);
  const isNumbered = pieces.length <= MOST_NUMBERED.moves && view.span <= MOST_NUMBERED.span;
  const line = (kind: string, isPart: (at: number) => boolean): JSX.Element | false => {
    const part = pieces.filter((piece) => isPart(piece.minute));
    return (
      part.length > 0 && <path class={kind} d={`M${point(part[0].start)}${part.map(({ path }) => path).join('')}`} />
    );
  };
  return (
    <g class="route" style={{ '--scale': scale }} clip-path="url(#view)">
      <clipPath id="view">
        <rect x={view.left - 0.5} y={view.top - 0.5} width={view.span} height={view.span} />
      </clipPath>
      {line('whole', (at) => at <= minutes)}
      {line('late', (at) => at > minutes)}
      {line('now', (at) => at === minute)}
      {pieces.map(({ minute: at, label, angle }) => (
        <Marker
          key={at}
          at={label}
          scale={scale}
          kind={at === minute ? 'step now' : at > minutes ? 'step late' : 'step'}
        >
          <path
            d={isNumbered ? 'M4 -7.5A8.5 8.5 0 1 0 4 7.5L14 0Z' : 'M-4 -5 6 0 -4 5Z'}
            transform={`rotate(${angle})`}
          />
          {isNumbered && <text>{at}</text>}
        </Marker>
      ))}
    </g>
  );
}
