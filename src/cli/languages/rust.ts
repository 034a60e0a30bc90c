import type { Language } from './language.js';

export const RUST: Language = {
  name: 'Rust',
  endings: ['.rs'],
  install: 'rustc',
  tiny: 'fn main() { print!("ok"); }',
  recipes: [2021, 2024].map((edition) => ({
    makes: 'executable',
    build: `rustc -O --edition ${edition} -o {main} {source}`,
    run: '{main}',
    // Edition 2024 may stop at a valid name, such as `gen`, and miss the slip. E0700 is about an `impl Trait` of 2024.
    asksForNewer: /(Rust|edition) 2024|E0700/,
  })),
  messages: { errorAt: (file) => `^error.*\\s+--> ${file}:(\\d+)` },
};
