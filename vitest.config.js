import { availableParallelism } from 'node:os';

const project = (name, include, retry = 0) => ({ extends: true, test: { name, include: [include], retry } });

export default {
  test: {
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // Many tests only wait for a child process.
    maxWorkers: availableParallelism() + 1,
    projects: [
      project('node', 'test/*.test.ts'),
      project('browser', 'test/browser/*.test.ts'),
      // The experiments of a check end by the clock, so a busy machine can cut one short.
      project('tools', 'test/tools/*.test.ts', 2),
    ],
  },
};
