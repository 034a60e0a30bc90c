// The ways in which Node programs for Baekjoon read their input. Each prints the answers if it gets the sample.
import { SAMPLE, SAMPLE_ANSWERS } from './command.js';

const ANSWER = `const answer = (input) => String(input) === ${JSON.stringify(SAMPLE)} && console.log(${JSON.stringify(SAMPLE_ANSWERS)});`;
const script = (text) => ['a.js', `const fs = require('fs'); ${ANSWER}\n${text}`];

export const READERS = [
  script("answer(fs.readFileSync('/dev/stdin'))"),
  script("answer(fs.readFileSync(process.platform === 'linux' ? '/dev/stdin' : './input.txt', 'utf8'))"),
  script("answer(fs.readFileSync('dev/stdin'))"),
  script("answer(fs.readFileSync('./dev/stdin'))"),
  script('answer(fs.readFileSync(0))'),
  script("answer(fs.readFileSync(require('os').type() === 'Linux' ? '/dev/stdin' : 'input.txt'))"),
  script("answer(fs.readFileSync(process.platform === 'win32' ? 0 : '/dev/fd/0'))"),
  script("process.stdin.on('data', answer)"),
  script("answer(fs.readFileSync(fs.existsSync('/dev/stdin') ? 0 : 'input.txt'))"),
  script("fs.readFileSync('/dev/stdin'); answer(fs.readFileSync('dev/stdin'))"),
  script("fs.readFile('dev/stdin', (_, input) => answer(input))"),
  script("fs.createReadStream('/dev/stdin').on('data', answer)"),
  script("const input = fs.openSync('dev/stdin'); answer(fs.readFileSync(input)); fs.closeSync(input)"),
  script("require('os').platform() === 'linux' && answer(fs.readFileSync(require('path').resolve('dev', 'stdin')))"),
  ['a.js', `import { readFile } from 'node:fs/promises'; ${ANSWER}\nanswer(await readFile('./dev/stdin'))`],
  [
    'a.mjs',
    `import { readFileSync } from 'fs'; import { platform } from 'process'; ${ANSWER}\nanswer(readFileSync(platform === 'linux' ? '/dev/stdin' : 'in.txt'))`,
  ],
  ['a.ts', `import * as fs from 'fs'; ${ANSWER}\nanswer(fs.readFileSync('dev/stdin', 'utf8') as string)`],
];
