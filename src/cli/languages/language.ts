// What the rest of the command may ask of a language.

/**
 * One way in which judges build and run a source. The `build` line runs in the folder of our copy of the source, and
 * the `run` line in an empty folder. Words are split at spaces before these names in braces are filled in:
 * - {source} is the copy's file name, for `build`, and {script} is its whole path, for `run`.
 * - {main} is the path of the executable, and {classPath} that of the copy's folder. {mainClass} is the class to start.
 * - {stack} is what `stackSize` of the language returns.
 */
export interface Recipe {
  /** For the report, where a language has more than one implementation. */
  readonly label?: string;
  readonly build: string;
  readonly run: string;
  /** What the build makes: a program that runs by itself, bytecode for a runtime, or nothing, if it only checks. */
  readonly makes: 'executable' | 'bytecode' | 'nothing';
  /** For C and C++, which have several compilers and standards. It also turns on the sanitizers, with GCC's flags. */
  readonly native?: Native;
  /** Sources that it is not for. */
  readonly unless?: RegExp;
  /** The real path of the first word of `run`. It stands for that word in `build` too. */
  readonly interpreter?: string;
  /** Variables for `run`, which the interpreter would otherwise work out from the user's environment. */
  readonly env?: NodeJS.ProcessEnv;
  /** Such as "3.11". If all recipes have one, the error of the newest tool is shown. */
  readonly version?: string;
  /**
   * For an older standard, which may refuse valid code. Its message is shown only if the first recipe has an error at
   * each of the same lines.
   */
  readonly isOlder?: boolean;
  /** In a failed build's message, the sign of newer code. A message without that sign wins over later recipes'. */
  readonly asksForNewer?: RegExp;
  /** In a failed build's message, the sign that the tool does not know our flags. A message without it is preferred. */
  readonly refusal?: RegExp;
  /** In a run's stderr, the sign that the program may need a later recipe. */
  readonly lacks?: RegExp;
}

interface Native {
  readonly compiler: string;
  readonly standard: string;
  /** The `build` line with other flags in place of optimisation. */
  readonly buildWith: (flags: string) => string;
}

/** In MiB: the memory limit, and how much of it a runtime's heap and a stack may take. */
export interface Sizes {
  readonly memory: number;
  readonly heap: number;
  readonly stack: number;
}

/** A process that is about to start. */
export interface Start {
  readonly command: readonly string[];
  /** The user's environment, or the little of it that a source gets. */
  readonly env: NodeJS.ProcessEnv;
  /** A compiler has no limits. */
  readonly sizes?: Sizes;
}

/** The settings that make a runtime act as on a judge. A build or a command gets those of all, as it may start any. */
export interface Runtime {
  /** The user's variables that a source keeps, because the runtime finds its own files by them. */
  readonly needs?: readonly string[];
  /**
   * The variables to set, or to remove if they are undefined.
   * @param isSource whether the process runs a source in this language, and so also gets `flags`
   */
  readonly variables: (start: Start, isSource: boolean) => NodeJS.ProcessEnv;
  /** For the run of a source in this language alone. They follow the first word of the `run` line. */
  readonly flags?: (start: Start) => string[];
  /** Whether this stderr says that the heap ran out, and the heap had the size that we gave it. */
  readonly filledOurHeap?: (stderr: string, start: Start) => boolean;
}

/** The signs in what a compiler or a runtime prints. The patterns of all languages are joined, so they take no flags. */
export interface Messages {
  /** A line of source, where that is not written as "file.ext:12". */
  readonly place?: RegExp;
  /** The pattern of an error at a line of the file, where that is not "file:12: error". It captures the line. */
  readonly errorAt?: (file: string) => string;
  /** Lines that tell nothing, and that a report does not quote. */
  readonly noise?: RegExp;
  /** The start of a stack trace that has its error last. */
  readonly errorComesLast?: RegExp;
  /** The start of a line with which the runtime repeats our own settings. It is taken out of stderr. */
  readonly echo?: RegExp;
  /** How a program ends when it reaches the heap that it was given. */
  readonly outOfMemory?: RegExp;
}

export interface PreparedFile {
  readonly name: string;
  readonly text: string;
  /** For a translation: the line of the user's file from which one of its lines was made. */
  readonly sourceLine?: (line: number) => number;
}

export type Prepared = PreparedFile | { readonly error: string };

/** The user's file, and the folder in which it was compiled. */
export interface Compiled {
  readonly file: string;
  readonly text: string;
  readonly folder: string;
}

/** The class to start, with a note if another could start too; or else why none can. */
export type MainClass = { readonly name: string; readonly note?: string } | { readonly error: string };

/** A source with the recipe that was followed, and the means for one more build. */
export interface Attempt {
  readonly text: string;
  readonly recipe: Recipe;
  readonly builds: (recipe: Recipe, text?: string) => Promise<boolean>;
}

/** The means to find tools, in the user's environment. */
export interface Machine {
  readonly has: (tool: string) => boolean;
  /** Those of all files on the PATH. */
  readonly names: () => string[];
  /**
   * What a command prints on stdout and stderr, or undefined if it fails or does not start.
   * A shim may choose a tool by the folder: the user's own, or a temporary one as for a build.
   */
  readonly ask: (command: readonly string[], folder: 'own' | 'temporary') => Promise<string | undefined>;
}

type Note = Promise<string | undefined> | string | undefined;

export interface Language {
  readonly name: string;
  /** The first is the one that the compiler is shown. */
  readonly endings: readonly string[];
  /** Endings that mean this language only in capitals. */
  readonly capitalEndings?: readonly string[];
  readonly install: string;
  /** A program that prints "ok". If the tools cannot build and run it, the user's source is not to blame. */
  readonly tiny: string;
  /** Whether the compiler takes seconds to start. Its error at a line is then trusted without a trial on `tiny`. */
  readonly isSlowToBuild?: boolean;
  /** The first one that builds is taken. */
  readonly recipes: readonly Recipe[];
  /** The recipe as it suits this machine, or undefined if its tool is missing. By default, the PATH decides. */
  readonly locate?: (recipe: Recipe, machine: Machine) => Promise<Recipe | undefined> | Recipe | undefined;
  /** The sign that a source names an encoding of its own. Its copy then keeps its bytes, where others are UTF-8. */
  readonly ownEncoding?: RegExp;
  /** The size of the stack, in the unit that the recipes need. */
  readonly stackSize?: (sizes: Sizes) => number | string;
  readonly runtime?: Runtime;
  readonly messages?: Messages;
  /** Further files for the build, by name. */
  readonly extras?: Readonly<Record<string, string>>;
  /**
   * The file to build, where that is not the source as it stands; or else what is wrong with the source.
   * `stem` is a name for that file, and `ending` is that of the user's file.
   */
  readonly prepare?: (text: string, stem: string, ending: string) => Promise<Prepared> | Prepared | undefined;
  /** Finds the class to start. */
  readonly mainClass?: (compiled: Compiled) => MainClass;
  /** The file or module that a message misses, if that is one which the user could paste in. */
  readonly missingPart?: (message: string, text: string) => string | undefined;
  /** For a source that mixes two kinds of streams without synchronisation: the same text with it left on. */
  readonly synchronised?: (text: string) => string | undefined;
  /** What else the user should know after CE, and after AC. */
  readonly noteOnError?: (attempt: Attempt, error: string) => Note;
  readonly noteOnPass?: (attempt: Attempt) => Note;
}
