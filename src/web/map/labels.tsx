// Draws the minutes beside the streets of a route.
import type { JSX } from 'preact';
import { rectOf, type Label } from './label-layout.js';
import { Marker } from './marks.js';

export function StepLabel({ label: { text, size, box }, kind }: { label: Label; kind: string }): JSX.Element {
  const rect = rectOf(text, size);
  return (
    <Marker at={box} kind={`step ${kind}`}>
      <rect x={-rect.width / 2} y={-rect.height / 2} {...rect} rx={size / 3} />
      <text font-size={size}>{text}</text>
    </Marker>
  );
}
