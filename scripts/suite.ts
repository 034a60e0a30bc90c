// Prints the default suite, which takes seconds to design, so that `check` only has to read it.
import { designedSuite } from '../src/judge/cases/suite.js';

console.log(JSON.stringify([...designedSuite({ seed: 1, set: 2 })]));
