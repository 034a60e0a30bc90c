// Reads as much of a compiled Java or Kotlin class as tells whether it can start. The format is in chapter 4 of the
// Java Virtual Machine Specification.

export const ACCESS = { public: 0x1, private: 0x2, static: 0x8, interface: 0x200, abstract: 0x400 } as const;

export interface Method {
  readonly name: string;
  /** The types of its parameters and its result, such as "()V". */
  readonly descriptor: string;
  readonly access: number;
}

export interface ClassFile {
  /** The release of Java that it was compiled for, such as 17. */
  readonly release: number;
  readonly access: number;
  /** Its superclass and its interfaces, with slashes in their names. */
  readonly parents: readonly string[];
  readonly methods: readonly Method[];
}

const TAG = { text: 1, long: 5, double: 6, class: 7 };
/** By tag: the bytes of a constant that we skip, where they are not 4. */
const CONSTANT_BYTES: Readonly<Record<number, number | undefined>> = { 5: 8, 6: 8, 8: 2, 15: 3, 16: 2, 19: 2, 20: 2 };
/** A class file's version is its release plus this. */
const VERSION_OFFSET = 44;

export function readClassFile(content: Uint8Array): ClassFile {
  const bytes = Buffer.from(content);
  let at = 0;
  const take = (length: number): Buffer => bytes.subarray(at, (at += length));
  const short = (): number => take(2).readUInt16BE();
  const list = <Item>(readItem: () => Item): Item[] => Array.from({ length: short() }, readItem);

  // The magic number and the minor version.
  take(6);
  const release = short() - VERSION_OFFSET;
  const texts: string[] = [];
  const classNames: number[] = [];
  for (let index = 1, end = short(); index < end; index++) {
    const tag = take(1).readUInt8();
    if (tag === TAG.text) texts[index] = take(short()).toString();
    else if (tag === TAG.class) classNames[index] = short();
    else take(CONSTANT_BYTES[tag] ?? 4);
    // These two take two places in the pool of constants.
    if (tag === TAG.long || tag === TAG.double) index++;
  }

  const className = (): string => texts[classNames[short()]];
  const skipAttribute = (): void => {
    short();
    take(take(4).readUInt32BE());
  };
  const member = (): Method => {
    const read = { access: short(), name: texts[short()], descriptor: texts[short()] };
    list(skipAttribute);
    return read;
  };
  const access = short();
  // Its own name.
  className();
  const parents = [className(), ...list(className)];
  // The fields have the same form as the methods.
  list(member);
  return { release, access, parents, methods: list(member) };
}
