import { test } from 'vitest';
import { blocks, expectAsShown, needsCompiler } from './support/docs.js';

test.each(blocks('console').filter(needsCompiler))('a check in %s prints what is shown', expectAsShown);
