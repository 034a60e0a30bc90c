import { parseCase } from '../../format/parse.js';
import { answerText, inputText } from '../../format/print.js';
import { SAMPLES } from '../../judge/cases/samples.js';
import { MISTAKES } from '../../judge/mistakes/catalog.js';
import { predict } from '../../judge/mistakes/predict.js';

export interface Example {
  readonly name: string;
  readonly text: string;
  /** For a rule: its sentence, what a program that breaks it may print, and the advice. */
  readonly rule?: string;
  readonly wrong?: string;
  readonly advice?: string;
}

/** Its best route goes below zero, shuttles, and passes a customer on purpose. */
export const OPENING = inputText([parseCase('5 4 20 2 2  /2 -3 *2 +3  1 2 3  3 3 2  1 5 2  5 1 4')]);

export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  Samples: [
    ...SAMPLES.map((problems, index) => ({ name: `Sample ${index + 1}`, text: inputText(problems) })),
    { name: 'A longer tour', text: OPENING },
  ],
  'Rules that programs break': MISTAKES.filter(({ example }) => example).map(({ rule, usualCause, example, ways }) => {
    const problem = parseCase(example);
    const wrong = answerText(predict(problem, Object.values(ways)[0].models[0]));
    return { name: rule.slice(0, -1), text: inputText([problem]), rule, wrong, advice: `Usual cause: ${usualCause}` };
  }),
};
