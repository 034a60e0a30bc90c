import { availableParallelism } from 'node:os';

// A contestant's Python holds its output back, which the judge must cope with.
delete process.env.PYTHONUNBUFFERED;

const project = (name, include, more) => ({ extends: true, test: { name, include: [include], ...more } });

export default {
  test: {
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // Many tests only wait for a child process.
    maxWorkers: availableParallelism() + 1,
    projects: [
      project('node', 'test/**/*.test.ts', { exclude: ['**/*.{browser,slow}.test.ts'] }),
      project('browser', 'test/**/*.browser.test.ts'),
      project('slow', 'test/**/*.slow.test.ts'),
    ],
  },
};
