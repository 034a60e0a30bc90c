// The tools of a Mac, imitated by scripts.
import { expect, test } from 'vitest';
import { startError } from '../../../src/cli/runner/launch.js';
import { QUICK } from '../../support/running.js';
import { fails, makes, RIGHT, sound, under, withTools } from '../../support/tools.js';

const onMac = (tools, name = 'a.cpp', options = QUICK) => withTools(tools, name, 'one;', options, 'darwin');
const apple = (body) => under('--version', 'echo Apple clang version 17.0.0', body);

test.each([
  ['a.cpp', 'g++'],
  ['a.c', 'gcc'],
])('%s is built by the newest GCC, where %s is Clang', (name, gcc) => {
  const versions = Object.fromEntries(['9', '15', 'mp-14', 'ar-16'].map((version) => [`${gcc}-${version}`, RIGHT]));
  expect(onMac({ [gcc]: apple(RIGHT), ...versions }, name).build).toContain(`: ${gcc}-15 -std`);
  expect(onMac({ [gcc]: apple(RIGHT) }, name).build).toContain(`: ${gcc} -std`);
  expect(onMac({ [gcc]: RIGHT, ...versions }, name).build).toContain(`: ${gcc} -std`);
});

test('Clang takes over from a GCC that does not fit the system', () => {
  const tools = { 'g++': apple(RIGHT), 'clang++': RIGHT, 'g++-15': fails('fatal error: _bounds.h: No such file') };
  expect(onMac(tools)).toMatchObject({ verdict: 'AC', build: expect.stringContaining('clang++') });
});

test("Clang makes the debug build where GCC lacks the sanitizers, with libc++'s assertions on", () => {
  const message =
    'vector:9: libc++ Hardening assertion __n < size() failed: vector[] index out of bounds\nat solution.cpp:1';
  const report = onMac({
    'g++': apple(RIGHT),
    'g++-15': under('-fsanitize', fails('ld: library not found for -lasan'), RIGHT),
    'clang++': under(
      '_LIBCPP_HARDENING_MODE=',
      `${makes(fails(message).replaceAll("'", '"')).replaceAll('main', 'debug')}`,
      'exit 1',
    ),
  });
  expect(report).toMatchObject({ verdict: 'AC', sanitizer: 'a.cpp:1: vector[] index out of bounds\n  one;' });
});

test.each([
  [RIGHT, [], /-Wl,-stack_size,0x20000000 /],
  [RIGHT, ['--memory-limit', '256'], /-Wl,-stack_size,0x10000000 /],
  [under('stack_size', fails('ld: -stack_size is too large'), RIGHT), [], /gnu\+\+20(?!.*stack)/],
])('the linker sets the stack, unless it refuses (%#)', (gcc, options, build) => {
  expect(onMac({ 'g++': gcc }, 'a.cpp', [...QUICK, ...options]).build).toMatch(build);
});

test("a source that is wrong gets its own error, and not the linker's", () => {
  const gcc = under('stack_size', fails('ld: -stack_size is too large'), sound(fails('solution.cpp:1:1: error: mine')));
  expect(onMac({ 'g++': gcc }).failure.stderr).toContain('mine');
});

test("the shell's reason is told for a script that is not executable", () => {
  const lines = ['/a.sh: Permission denied', 'line 0: exec: /a.sh: cannot execute: Undefined error: 0'];
  expect(startError(126, lines.map((line) => `pizza-delivery-start: ${line}\n`).join(''))).toBe('permission denied');
});
