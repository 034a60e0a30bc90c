// Tells a fault of the tools from one of the source, by trying the same tools on a tiny right program.
import { excerpt } from '../../judge/report/excerpt.js';
import { Failure } from '../failure.js';
import { BuildFolder } from './build-folder.js';
import { formsOf } from '../languages/index.js';
import type { Language, Recipe } from '../languages/language.js';
import type { Runner } from '../runner/runner.js';

/** The user's own time limit may be too short for any program. */
export const TOOL_SECONDS = 20;
const MOST_QUOTED_LINES = 12;

export function quotedMessage(message: string, language: Language): string[] {
  const lines = excerpt(message, formsOf(language), MOST_QUOTED_LINES);
  return (lines.length > 0 ? lines : ['(no message)']).map((line) => `  ${line}`);
}

export class Toolchain {
  private readonly trials = new Map<Recipe, Promise<Failure | undefined>>();

  constructor(
    private readonly language: Language,
    private readonly memory: number,
    private readonly runner: Runner,
  ) {}

  /** The failure to end with, if the recipe cannot build and run the tiny program. Each recipe is tried once. */
  trial(recipe: Recipe): Promise<Failure | undefined> {
    const trial = this.trials.get(recipe) ?? this.tryOnTiny(recipe, `trial-${this.trials.size}/tiny`);
    this.trials.set(recipe, trial);
    return trial;
  }

  private async tryOnTiny(recipe: Recipe, folderName: string): Promise<Failure | undefined> {
    const { language, memory, runner } = this;
    const source = { file: `tiny${language.endings[0]}`, bytes: Buffer.from(language.tiny), language };
    const copy = new BuildFolder(folderName, source, memory, runner);
    const failure = (how: string, message: string): Failure | undefined => {
      if (runner.interrupted) return undefined;
      const advice = `the tools fail even on a tiny right program, so mend or install ${language.install}.`;
      return new Failure([advice, how, ...quotedMessage(message, language)].join('\n'));
    };

    await copy.write();
    const build = await copy.follow(recipe);
    if ('error' in build) return failure(build.how, build.error);
    const { ending, exitCode, stdout, stderr } = await runner.run(build.launch, TOOL_SECONDS);
    // The memory limit is the user's choice, and a runtime that does not fit in it is not broken.
    if (ending === 'memory' || (exitCode === 0 && stdout.trim() === 'ok')) return undefined;
    const late = ending === 'timeout' ? `\nthe run took over ${TOOL_SECONDS} s` : '';
    return failure(build.how, copy.shown(stdout + stderr) + late);
  }
}
