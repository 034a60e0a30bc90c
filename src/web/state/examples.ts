import { parse } from '../../format/parse.js';
import { inputText } from '../../format/print.js';
import { SAMPLES } from '../../judge/cases/samples.js';
import { MISTAKES } from '../../judge/mistakes/catalog.js';
import { predict } from '../../judge/mistakes/predict.js';

export interface Example {
  readonly name: string;
  readonly text: string;
  /** For a known mistake: what a program with it prints, and the advice. */
  readonly wrong?: string;
  readonly advice?: string;
}

function tidy(text: string): string {
  return inputText(parse(text));
}

/** Its best route goes below zero, shuttles, and passes a customer on purpose. */
export const OPENING = tidy('1  5 4 20 2 2  /2 -3 *2 +3  1 2 3  3 3 2  1 5 2  5 1 4');

export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  Samples: [
    ...SAMPLES.map((problems, index) => ({ name: `Sample ${index + 1}`, text: inputText(problems) })),
    { name: 'A longer tour', text: OPENING },
  ],
  'Known mistakes': MISTAKES.map(({ id, advice, example, variants }) => {
    const { answer, doubtful } = predict(parse(`1 ${example}`)[0], variants[0]);
    return {
      name: id.replace(/(?<!\d)-/g, ' '),
      text: tidy(`1 ${example}`),
      wrong: doubtful ? 'an overflowed number' : answer,
      advice,
    };
  }),
};
