import type { solvePlainly } from './plain.js';

/** What the text of dist/plain.js evaluates to. */
export type PlainBundle = (load: (name: string) => unknown) => typeof solvePlainly;

/** The build keeps that bundle's bytecode, which is safe only for the very Node that made it. */
export const BYTECODE_FILE = `plain-${process.version}-${process.platform}-${process.arch}.cache`;
