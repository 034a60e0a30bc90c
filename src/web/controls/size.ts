import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** The size in pixels of the element that gets the ref. */
export function useSize(): [ref: { current: HTMLDivElement | null }, width: number, height: number] {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<[number, number]>([1, 1]);
  useLayoutEffect(() => {
    const measure = (): void => setSize([ref.current?.clientWidth || 1, ref.current?.clientHeight || 1]);
    const observer = new ResizeObserver(measure);
    if (ref.current) observer.observe(ref.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, ...size];
}
