// The step of CONTRIBUTING.md that stores the cases of a new check, in a copy of the project.
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import CASES from '../src/judge/mistakes/cases.json';
import { folder, program } from './support/command.js';

test('check works straight after pick-cases, and asks for it before', () => {
  const here = folder();
  for (const part of ['src', 'scripts', 'examples', 'docs', 'package.json', 'tsconfig.json', 'LICENSE'])
    cpSync(part, here.at(part), { recursive: true });
  symlinkSync(path.resolve('node_modules'), here.at('node_modules'));
  writeFileSync(here.at('src/judge/mistakes/cases.json'), JSON.stringify({ ...CASES, 'minute-off': undefined }));
  const check = () => here.node(['dist/cli.cjs', 'check', '--', ...program('never-stays')]);

  expect(here.node(['scripts/ready.js']).status).toBe(0);
  expect(check().stderr).toContain('npm run pick-cases -- minute-off');
  expect(here.shell('npm run pick-cases -- minute-off').status).toBe(0);
  expect(check().stdout).toContain('(never-stays)');
});
