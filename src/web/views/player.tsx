import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../controls/controls.js';

/** A long route plays faster, so that it takes about this long. */
const WHOLE_MS = 14_000;
const SLOWEST_MS = 700;

interface PlayerProps {
  minute: number;
  last: number;
  /** The minute after which nothing happens, so that playing skips to the end. */
  busyUntil: number;
  onSeek: (minute: number) => void;
}

export function Player({ minute, last, busyUntil, onSeek }: PlayerProps): JSX.Element {
  const [started, setStarted] = useState(false);
  const playing = started && minute < last;
  // The case may be edited while the timer runs, so each tick goes by the latest render.
  const advance = useRef<() => void>(undefined);
  advance.current = () => onSeek(minute < busyUntil ? minute + 1 : last);
  useEffect(() => {
    if (!playing) return setStarted(false);
    const timer = setInterval(() => advance.current?.(), Math.min(SLOWEST_MS, WHOLE_MS / busyUntil));
    return () => clearInterval(timer);
  }, [playing, minute]);
  const seek = (to: number): void => {
    setStarted(false);
    onSeek(to);
  };
  const toggle = (): void => {
    if (!playing && minute >= busyUntil) onSeek(0);
    setStarted(!playing);
  };
  return (
    <div class="player">
      <Button primary off={last === 0} onClick={toggle}>
        {playing ? 'Pause' : 'Play'}
      </Button>
      <Button label="Step back" off={minute === 0} onClick={() => seek(minute - 1)}>
        ←
      </Button>
      <Button label="Step forward" off={minute === last} onClick={() => seek(minute + 1)}>
        →
      </Button>
      <input
        type="range"
        aria-label="Minute"
        min={0}
        max={last}
        value={minute}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}
