import { availableParallelism } from 'node:os';

const project = (name, include) => ({ extends: true, test: { name, include: [include] } });

export default {
  test: {
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // Many tests only wait for a child process.
    maxWorkers: availableParallelism() + 1,
    projects: [
      project('node', 'test/*.test.ts'),
      project('browser', 'test/browser/*.test.ts'),
      project('tools', 'test/tools/*.test.ts'),
    ],
  },
};
