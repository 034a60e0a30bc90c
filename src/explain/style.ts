export type Tone = 'strong' | 'faint' | 'route' | 'good' | 'bad' | 'notice';
export type Paint = (tone: Tone, text: string) => string;

/** How text is to look, and the columns that it has. */
export interface Style {
  readonly paint: Paint;
  readonly width: number;
}

/** As many pieces on each line as fit. */
export function fillLines(pieces: readonly string[], gap: string, width: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + gap.length + piece.length <= width) lines[lines.length - 1] += gap + piece;
    else lines.push(piece);
  }
  return lines;
}

export function wrapped(text: string, width: number): string[] {
  return fillLines(text.split(' '), ' ', width);
}
