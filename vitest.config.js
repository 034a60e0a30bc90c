import { availableParallelism } from 'node:os';

// A contestant's Python holds its output back, which the judge must cope with.
delete process.env.PYTHONUNBUFFERED;

const WALK = 'test/web/walk.browser.test.ts';

const project = (name, include, more) => ({ extends: true, test: { name, include: [include], ...more } });

export default {
  test: {
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // Many tests only wait for a child process.
    maxWorkers: availableParallelism() + 1,
    projects: [
      project('node', 'test/**/*.test.ts', { exclude: ['**/*.{browser,slow}.test.ts'] }),
      project('browser', 'test/**/*.browser.test.ts', { exclude: [WALK] }),
      // The walk runs alone, as beside other files it takes nearly twice as long.
      project('walk', WALK, { sequence: { groupOrder: 1 } }),
      project('slow', 'test/**/*.slow.test.ts'),
    ],
  },
};
