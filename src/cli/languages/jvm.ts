// Java and Kotlin.
import { hasOurHeap, heapFlags, smallerStart } from './jvm/heap.js';
import { javaMainClass, KOTLIN_JAR, kotlinMainClass } from './jvm/main-class.js';
import { declaredTypes, isCompactJava, publicType } from './jvm/outline.js';
import type { Language, Prepared, Runtime, Sizes, Start } from './language.js';

/** Many templates read a file unless one of Baekjoon's two marks is set. */
const RUN = 'java -Xss{stack}m -DONLINE_JUDGE=1 -DBOJ=1';
/** On macOS and Windows, Java takes its locale from the system's settings. */
const LOCALE = ['-Duser.language=en', '-Duser.country=US'];

/** In MiB. Java takes no more than 1 GiB. */
function stackSize({ memory }: Sizes): number {
  return Math.min(memory, 1024);
}

/**
 * Java reads JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, the flags of the command, and then _JAVA_OPTIONS. A later flag wins.
 * @param isSource whether it runs a source, which gets our settings as flags
 */
function variables(start: Start, isSource: boolean): NodeJS.ProcessEnv {
  const { env, sizes } = start;
  const line = (...flags: (string | undefined)[]): string => flags.filter(Boolean).join(' ');
  const lastFlags = line(env._JAVA_OPTIONS, smallerStart(start));
  const last = lastFlags ? { _JAVA_OPTIONS: line(lastFlags, ...LOCALE) } : {};
  if (isSource) return last;
  const stack = sizes && `-Xss${stackSize(sizes)}m`;
  // Only JDK_JAVA_OPTIONS gives its stack to the thread of `main`. Java 8 does not read it.
  const jdkFlags = line(stack, env.JDK_JAVA_OPTIONS);
  return {
    JAVA_TOOL_OPTIONS: line(...heapFlags(start), stack, env.JAVA_TOOL_OPTIONS, ...LOCALE),
    ...(jdkFlags && { JDK_JAVA_OPTIONS: line(jdkFlags, ...LOCALE) }),
    ...last,
  };
}

const RUNTIME: Runtime = {
  variables,
  // A source gets our settings as flags, as Java prints its variables to stderr.
  flags: (start) => [...heapFlags(start), ...LOCALE],
  filledOurHeap: (stderr, start) => /Java heap space|GC overhead/.test(stderr) && hasOurHeap(start),
};

/** javac wants the file named after its public top-level type. An implicit class takes the name of the file. */
function namedForJavac(text: string): Prepared {
  if (isCompactJava(text)) return { name: declaredTypes(text).includes('Main') ? 'Implicit.java' : 'Main.java', text };
  return { name: `${publicType(text) ?? 'Main'}.java`, text };
}

const SHARED: Partial<Language> = {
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
