// Finds out which recipes of a language this machine has the tools for. A tool is sought only once it is needed.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import which from 'which';
import { Failure } from '../failure.js';
import type { Language, Machine, Recipe } from '../languages/language.js';
import { CannotStart } from '../runner/launch.js';
import type { Runner } from '../runner/runner.js';
import { quotedMessage, TOOL_SECONDS } from './toolchain.js';

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A PATH often names folders that do not exist.
    return [];
  }
}

export class Installed implements Machine {
  private readonly located = new Map<Recipe, Promise<Recipe | undefined>>();
  private readonly answers = new Map<string, Promise<string | undefined>>();
  /** The words of the tools that started and failed. */
  private readonly complaints: string[] = [];

  constructor(
    private readonly language: Language,
    private readonly recipes: readonly Recipe[],
    private readonly runner: Runner,
  ) {}

  async first(): Promise<Recipe | undefined> {
    for (const recipe of this.recipes) {
      const found = await this.locate(recipe);
      if (found) return found;
    }
    return undefined;
  }

  async after(recipe: Recipe): Promise<Recipe[]> {
    const all = (await Promise.all(this.recipes.map((one) => this.locate(one)))).flatMap((found) => found ?? []);
    return all.slice(all.indexOf(recipe) + 1);
  }

  /** For a machine on which no recipe was found. */
  failure(): Failure {
    const { name, install } = this.language;
    const reason = this.complaints.length > 0 ? 'none on the PATH works' : 'it was not found on the PATH';
    return new Failure([`to run ${name}, install ${install}; ${reason}`, ...this.complaints].join('\n'));
  }

  readonly has = (tool: string): boolean => which.sync(tool, { nothrow: true }) !== null;

  readonly names = (): string[] => (process.env.PATH ?? '').split(path.delimiter).flatMap(namesIn);

  readonly ask: Machine['ask'] = (command, folder) => {
    const answer =
      this.answers.get(command.join()) ?? this.run(command, folder === 'own' ? undefined : this.runner.folder);
    this.answers.set(command.join(), answer);
    return answer;
  };

  private async run(command: readonly string[], cwd?: string): Promise<string | undefined> {
    try {
      const { exitCode, stdout, stderr } = await this.runner.run({ command, cwd }, TOOL_SECONDS);
      if (exitCode === 0) return stdout + stderr;
      this.complaints.push(`${command[0]} says:`, ...quotedMessage(stdout + stderr, this.language));
    } catch (error) {
      if (!(error instanceof CannotStart)) throw error;
    }
    return undefined;
  }

  private locate(recipe: Recipe): Promise<Recipe | undefined> {
    const { locate = () => (this.has(recipe.build.split(' ')[0]) ? recipe : undefined) } = this.language;
    const found = this.located.get(recipe) ?? Promise.resolve(locate(recipe, this));
    this.located.set(recipe, found);
    return found;
  }
}
