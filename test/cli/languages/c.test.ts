import { expect, test } from 'vitest';
import { withSynchronisation } from '../../../src/cli/languages/c.js';

test.each([
  ['ios::sync_with_stdio(0); cout << 1; puts("a");', 'ios::sync_with_stdio(true); cout << 1; puts("a");'],
  ['cin.tie(0)->sync_with_stdio( false ); cin >> a; gets(b);', 'cin.tie(0)->sync_with_stdio(true); cin >> a; gets(b);'],
  ['sync_with_stdio(NULL); cin >> a; fgetc(stdin);', 'sync_with_stdio(true); cin >> a; fgetc(stdin);'],
  ['sync_with_stdio(!cin.tie(0)); cin >> a; scanf("");', 'sync_with_stdio(true); cin >> a; scanf("");'],
  ['cin.sync_with_stdio(0); cin.exceptions(0); scanf(""); cout << 1;', undefined],
  ['sync_with_stdio(0); cout.tie(0); cin >> a; printf("");', undefined],
  ['sync_with_stdio(0); cin.tie(0); scanf(""); cout << 1;', undefined],
  ['sync_with_stdio(0); cin >> a; freopen("a", "r", stdin);', undefined],
  ['sync_with_stdio(false); cin >> a; cout << a; fprintf(stderr, "printf()"); // scanf("")', undefined],
  ['/* sync_with_stdio(false); */ cin >> a; scanf("");', undefined],
  ['sync_with_stdio(true); cin >> a; scanf("");', undefined],
])('the second build of %j is %j', (text, second) => {
  expect(withSynchronisation(text)).toBe(second);
});
