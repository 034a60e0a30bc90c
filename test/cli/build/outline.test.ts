import { expect, test } from 'vitest';
import { withSynchronisation } from '../../../src/cli/build/outline.js';

test.each([
  ['ios::sync_with_stdio(0); puts("a");', 'ios::sync_with_stdio(true); puts("a");'],
  ['cin.tie(0)->sync_with_stdio( false ); getchar();', 'cin.tie(0)->sync_with_stdio(true); getchar();'],
  ['sync_with_stdio(NULL); fgets(line, 9, stdin);', 'sync_with_stdio(true); fgets(line, 9, stdin);'],
  ['sync_with_stdio(0); freopen("a", "r", stdin);', undefined],
  ['sync_with_stdio(false); fprintf(stderr, "printf()"); // scanf("")', undefined],
  ['/* sync_with_stdio(false); */ scanf("");', undefined],
  ['sync_with_stdio(true); scanf("");', undefined],
])('the second build of %j is %j', (text, second) => {
  expect(withSynchronisation(text)).toBe(second);
});
