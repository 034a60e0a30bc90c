// How the sanitizers' messages are read. A stand-in for g++ builds programs that print such a message.
import { expect, test } from 'vitest';
import { folder, SAMPLE, SAMPLE_ANSWERS } from '../../support/command.js';

const COMPILER = `#!/bin/sh
case "$*" in
  *-fsanitize*) cp "$HERE/debug" "$HERE/debug.message" . ;;
  *) cp "$HERE/main" main ;;
esac`;
const LIBRARY = 'at ../../src/libsanitizer/asan/asan_new_delete.cpp:155';
const asan = (error) => `==7==ERROR: AddressSanitizer: ${error}\n${LIBRARY}\nat solution.cpp:2\nat solution.cpp:3`;

function findingFor(message, exitCode = 1) {
  const { stdout } = folder({
    'e.cpp': 'one;\n  two;\nthree;\n',
    's.in': SAMPLE,
    'bin/g++': COMPILER,
    main: `#!/bin/sh\necho '${SAMPLE_ANSWERS}'`,
    debug: `#!/bin/sh\ncat "$0.message" >&2; exit ${exitCode}`,
    'debug.message': message,
  }).shell('chmod +x bin/* main debug; HERE=$PWD PATH=$PWD/bin:$PATH pizza check --json --data s.in e.cpp');
  const { verdict, sanitizerKind, sanitizer } = JSON.parse(stdout);
  expect(verdict).toBe('AC');
  return sanitizer && `${sanitizerKind}: ${sanitizer}`;
}

test.each([
  ['solution.cpp:2:7: runtime error: index 4 out of bounds', 'Undefined behaviour', 'index 4 out of bounds'],
  [
    `stl_vector.h:1123: Assertion '__n < this->size()' failed.\n${asan('ABRT')}`,
    'Undefined behaviour',
    'an index past the end of a container',
  ],
  ["debug: solution.cpp:2: int main(): Assertion `p != 2' failed.", 'Failed assertion', 'p != 2'],
  [`Assertion failed: (p != 2), function main\n${asan('ABRT')}`, 'Failed assertion', '(p != 2)'],
  [`  what():  map::at\n${asan('ABRT')}`, 'Uncaught exception', 'map::at'],
  [asan('stack-overflow on address 0x1'), 'Stack overflow', 'stack-overflow'],
  [asan('SEGV on unknown address'), 'Undefined behaviour', 'an access to memory that it does not own'],
  [`debug at solution.cpp:1\n${asan('heap-buffer-overflow on')}`, 'Undefined behaviour', 'heap-buffer-overflow'],
  [asan('attempting double-free on 0x1'), 'Undefined behaviour', 'memory that is freed twice'],
  [asan('attempting free on address'), 'Undefined behaviour', 'freeing memory that was not allocated'],
])("%j is told at the user's innermost line", (message, kind, words) => {
  expect(findingFor(message)).toBe(`${kind}: e.cpp:2: ${words}\n  two;`);
});

test('a recursion is told at the line with the most frames', () => {
  const frames = Array.from({ length: 250 }, (_, frame) => `#${frame} at solution.cpp:${frame < 2 ? 1 : 3}`);
  expect(findingFor(`AddressSanitizer: stack-overflow\n${frames.join('\n')}`)).toBe(
    'Stack overflow: e.cpp:3: a recursion that is endless, or too deep\n  three;',
  );
});

test.each([
  ["without a line of the user's", `AddressSanitizer: SEGV\n${LIBRARY}`, 1],
  ['from a sanitizer that cannot start', asan('failed to allocate 0xdfff0001000 bytes'), 1],
  ['from a run that ended well', 'solution.cpp:2:7: runtime error: printed by the program', 0],
])('a message %s is no finding', (_, message, exitCode) => {
  expect(findingFor(message, exitCode)).toBeNull();
});
