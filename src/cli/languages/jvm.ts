// Java and Kotlin.
import path from 'node:path';
import { hasOurHeap, heapFlags, smallerStart } from './jvm/heap.js';
import { javaMainClass, KOTLIN_JAR, kotlinMainClass } from './jvm/main-class.js';
import { declaredTypes, isCompactJava, publicType } from './jvm/outline.js';
import type { Language, Machine, Prepared, Recipe, Runtime, Sizes, Start } from './language.js';

/** Many templates read a file unless one of Baekjoon's two marks is set. */
const RUN = 'java -Xss{stack}m -DONLINE_JUDGE=1 -DBOJ=1';
/** On macOS and Windows, Java takes its locale from the system's settings. */
const LOCALE = ['-Duser.language=en', '-Duser.country=US'];

/** In MiB. Java takes no more than 1 GiB. */
function stackSize({ memory }: Sizes): number {
  return Math.min(memory, 1024);
}

function joined(...flags: (string | undefined)[]): string {
  return flags.filter(Boolean).join(' ');
}

/**
 * We cannot add flags to a command, so these variables carry our settings. The user's sizes follow ours, and so win.
 * Java reads JAVA_TOOL_OPTIONS, then JDK_JAVA_OPTIONS, and then the flags of the command.
 */
function commandVariables(start: Start): NodeJS.ProcessEnv {
  const { env, sizes } = start;
  const stack = sizes && `-Xss${stackSize(sizes)}m`;
  // Only JDK_JAVA_OPTIONS gives its stack to the thread of `main`. Java 8 does not read it.
  const jdkFlags = joined(stack, env.JDK_JAVA_OPTIONS);
  return {
    JAVA_TOOL_OPTIONS: joined(...heapFlags(start), stack, env.JAVA_TOOL_OPTIONS, ...LOCALE),
    ...(jdkFlags && { JDK_JAVA_OPTIONS: joined(jdkFlags, ...LOCALE) }),
  };
}

/** Java reads _JAVA_OPTIONS last of all. So it gets what must overrule the user: a smaller start, and the locale. */
function lastVariable(start: Start): NodeJS.ProcessEnv {
  const flags = joined(start.env._JAVA_OPTIONS, smallerStart(start));
  return flags ? { _JAVA_OPTIONS: joined(flags, ...LOCALE) } : {};
}

const RUNTIME: Runtime = {
  variables: (start, isSource) => (isSource ? {} : { ...commandVariables(start), ...lastVariable(start) }),
  // A source gets our settings as flags, as Java prints its variables to stderr.
  flags: (start) => [...heapFlags(start), ...LOCALE],
  filledOurHeap: (stderr, start) => /Java heap space|GC overhead/.test(stderr) && hasOurHeap(start),
};

/** javac wants the file named after its public top-level type. An implicit class takes the name of the file. */
function namedForJavac(text: string): Prepared {
  if (isCompactJava(text)) return { name: declaredTypes(text).includes('Main') ? 'Implicit.java' : 'Main.java', text };
  return { name: `${publicType(text) ?? 'Main'}.java`, text };
}

/** Each is the setting of some JDKs for the encoding of stderr, where the path may be in any script. */
const UTF8_STDERR = ['file', 'sun.stderr', 'stderr'].map((name) => `-D${name}.encoding=UTF-8`);

/** `java` may be a shim, or the stub of macOS that obeys JAVA_HOME. It must choose as the compiler's shim does. */
async function locate(recipe: Recipe, { has, ask }: Machine): Promise<Recipe | undefined> {
  if (!has(recipe.build.split(' ')[0])) return undefined;
  const settings = await ask(['java', ...UTF8_STDERR, '-XshowSettings:properties', '-version'], 'temporary');
  const home = /^\s*java\.home = (.+)/m.exec(settings ?? '')?.[1];
  return { ...recipe, interpreter: home && path.join(home, 'bin', 'java') };
}

const SHARED: Partial<Language> = {
  locate,
  isSlowToBuild: true,
  stackSize,
  runtime: RUNTIME,
  messages: {
    echo: /(NOTE: )?Picked up (JAVA_TOOL|JDK_JAVA|_JAVA)_OPTIONS/,
    outOfMemory: /java\.lang\.OutOfMemoryError/,
  },
};

export const JAVA: Language = {
  ...SHARED,
  name: 'Java',
  endings: ['.java'],
  install: 'a JDK, for javac and java',
  tiny: 'class Main { public static void main(String[] args) { System.out.print("ok"); } }',
  recipes: [
    { makes: 'bytecode', build: 'javac -encoding UTF-8 -d . {source}', run: `${RUN} -cp {classPath} {mainClass}` },
  ],
  prepare: namedForJavac,
  mainClass: javaMainClass,
};

export const KOTLIN: Language = {
  ...SHARED,
  name: 'Kotlin',
  endings: ['.kt'],
  install: 'kotlinc and a JDK',
  tiny: 'fun main() = print("ok")',
  recipes: [
    {
      makes: 'bytecode',
      build: `kotlinc {source} -include-runtime -d ${KOTLIN_JAR}`,
      run: `${RUN} -cp {classPath}/${KOTLIN_JAR} {mainClass}`,
    },
  ],
  mainClass: kotlinMainClass,
};
