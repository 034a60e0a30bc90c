import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** The size in pixels of the element that gets the ref. */
export function useSize(): [ref: { current: HTMLDivElement | null }, width: number, height: number] {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(1);
  const [height, setHeight] = useState(1);
  const measure = (): void => {
    setWidth(ref.current?.clientWidth || 1);
    setHeight(ref.current?.clientHeight || 1);
  };
  // After each drawing too, as the observer would tell a frame late.
  useLayoutEffect(measure);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, width, height];
}
