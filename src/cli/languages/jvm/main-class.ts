// Chooses the class at which the author of a Java or Kotlin program would start it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import type { Compiled, MainClass } from '../language.js';
import { ACCESS, readClassFile, type ClassFile, type Method } from './class-file.js';
import { declaredTypes, publicType } from './outline.js';

/** By name, with slashes between the parts of a package. */
type Classes = ReadonlyMap<string, ClassFile>;

export const KOTLIN_JAR = 'main.jar';
const TAKES_STRINGS = '([Ljava/lang/String;)V';
const TAKES_NOTHING = '()V';
/** From this release on, `main` need not be public or static, or have a parameter. */
const SHORT_MAIN_RELEASE = 25;

function has({ access }: Method | ClassFile, flag: keyof typeof ACCESS): boolean {
  return (access & ACCESS[flag]) !== 0;
}

function ownMains({ methods }: ClassFile): Method[] {
  return methods.filter(
    ({ name, descriptor }) => name === 'main' && [TAKES_STRINGS, TAKES_NOTHING].includes(descriptor),
  );
}

/** Its own and those that it inherits. */
function allMains(type: ClassFile, classes: Classes): Method[] {
  const inherited = type.parents
    .flatMap((name) => classes.get(name) ?? [])
    .flatMap((parent) =>
      allMains(parent, classes).filter((main) => !(has(parent, 'interface') && has(main, 'static'))),
    );
  return [...ownMains(type), ...inherited];
}

function isUsual(main: Method): boolean {
  return has(main, 'public') && has(main, 'static') && main.descriptor === TAKES_STRINGS;
}

function canStartAt(type: ClassFile, main: Method): boolean {
  if (type.release < SHORT_MAIN_RELEASE) return isUsual(main);
  const hasConstructor = type.methods.some(
    (method) => method.name === '<init>' && method.descriptor === TAKES_NOTHING && !has(method, 'private'),
  );
  return !has(main, 'private') && (has(main, 'static') || (hasConstructor && !has(type, 'abstract')));
}

function looksLikeEntry(main: Method): boolean {
  return has(main, 'static') || main.descriptor === TAKES_STRINGS;
}

function withoutPackage(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/**
 * @param usualMain how the language writes a `main` that always starts
 * @param publicName the one public class of a Java file
 */
function choose(classes: Classes, { file, text }: Compiled, usualMain: string, publicName?: string): MainClass {
  const declared = declaredTypes(text);
  // For a `main` outside any class, the compiler makes a class that the source does not name.
  const isImplicit = (name: string): boolean => !name.includes('$') && !declared.includes(name);
  const order = [publicName, path.parse(file).name, 'Main', 'Solution', ...declared];
  // A nested class is called Outer$Inner, so it is not in the list, and comes last.
  const rank = (name: string): number => (isImplicit(name) ? -1 : [...order, name].indexOf(name));

  const candidates = [...classes]
    .map(([fullName, type]) => {
      const name = withoutPackage(fullName);
      const mains = allMains(type, classes);
      const canStart = mains.some((main) => canStartAt(type, main));
      // If the public class has a `main(String[])`, no other class is judged in its place, even if it cannot start.
      const isMeant = name === publicName && mains.some(({ descriptor }) => descriptor === TAKES_STRINGS);
      // One that cannot start may be a helper, or an entry with a slip in it. So it is worth the note.
      const isRival = ownMains(type).some((main) => canStart || (!name.includes('$') && looksLikeEntry(main)));
      // Of the other top-level classes, those with the usual `main` go first, as a short one may be a helper.
      const comesEarly = isImplicit(name) || name === publicName || (!name.includes('$') && mains.some(isUsual));
      return { fullName, name, canStart, isMeant, isRival, comesEarly };
    })
    .sort(
      (a, b) =>
        Number(b.comesEarly) - Number(a.comesEarly) ||
        rank(a.name) - rank(b.name) ||
        a.name.localeCompare(b.name, 'en'),
    );

  const chosen = candidates.find(({ canStart, isMeant }) => canStart || isMeant);
  if (!chosen?.canStart) {
    const fault = chosen ? `the main method of ${chosen.name} cannot start` : 'it has no main method that can start';
    return { error: `${file}: ${fault}.\nWrite it as: ${usualMain}` };
  }
  const hasRivals = candidates.filter(({ isRival }) => isRival).length > 1;
  const which = isImplicit(chosen.name) ? 'The top-level one' : `The one in ${chosen.name.replaceAll('$', '.')}`;
  const note = hasRivals ? `It has more than one main method. ${which} was started.` : undefined;
  return { name: chosen.fullName.replaceAll('/', '.'), note };
}

function classesIn(files: readonly (readonly [name: string, content: Uint8Array])[]): Classes {
  return new Map(files.map(([name, content]) => [name.replace(/\.class$/, ''), readClassFile(content)]));
}

export function javaMainClass(compiled: Compiled): MainClass {
  const { folder, text } = compiled;
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.class'))
    .map((name) => [name.replaceAll(path.sep, '/'), readFileSync(path.join(folder, name))] as const);
  return choose(classesIn(files), compiled, 'public static void main(String[] args)', publicType(text));
}

export function kotlinMainClass(compiled: Compiled): MainClass {
  const jar = path.join(compiled.folder, KOTLIN_JAR);
  // The jar also holds Kotlin's own library.
  const filter = ({ name }: { name: string }): boolean => name.endsWith('.class') && !/^(kotlin|META-INF)\//.test(name);
  const files = existsSync(jar) ? unzipSync(readFileSync(jar), { filter }) : {};
  return choose(classesIn(Object.entries(files)), compiled, 'fun main(), outside any class');
}
