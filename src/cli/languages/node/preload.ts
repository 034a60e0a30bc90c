// Runs before a user's source, and makes Node look as it does on Baekjoon: the platform is Linux, and the paths
// that lead to stdin, stdout and stderr there do so here. It is a bundle of its own.
import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import path from 'node:path';

type Call = (file: unknown, ...rest: unknown[]) => unknown;

const { platform } = process;
/** The working folder is the run's own, so a copy of stdin can lie here. */
const COPY = path.resolve('dev/stdin');
const STDIN_PATHS = [COPY, ...['/dev/stdin', '/dev/fd/0', '/proc/self/fd/0'].map((file) => path.resolve(file))];
const { readFileSync, readSync, writeFileSync } = fs;
let isCopied = false;

/** Whether opening the system's own /dev/stdin gives the input, as on Baekjoon. If not, a copy stands in for it. */
function canUseDevStdin(stdin: fs.Stats): boolean {
  if (platform === 'win32') return false;
  // Linux cannot open a socket by that path.
  if (platform === 'linux') return !stdin.isSocket();
  // On macOS, that path shares its position with descriptor 0, so a file could be read only once.
  return !stdin.isFile();
}

/** A file is read by position, so that descriptor 0 still has all of it. */
function bytesOf(stdin: fs.Stats): Uint8Array {
  if (!stdin.isFile()) return readFileSync(0);
  const bytes = Buffer.alloc(stdin.size);
  return bytes.subarray(0, readSync(0, bytes, 0, bytes.length, 0));
}

/** A path at which stdin can be opened. */
function readableStdin(): string {
  const stdin = fs.fstatSync(0);
  if (canUseDevStdin(stdin)) return '/dev/stdin';
  if (isCopied) return COPY;
  isCopied = true;
  fs.mkdirSync(path.dirname(COPY), { recursive: true });
  writeFileSync(COPY, bytesOf(stdin));
  return COPY;
}

function redirect(owner: object, names: readonly string[], target: () => string): void {
  const calls = owner as Record<string, Call>;
  for (const name of names) {
    const call = calls[name];
    calls[name] = (file, ...rest) =>
      call(typeof file === 'string' && STDIN_PATHS.includes(path.resolve(file)) ? target() : file, ...rest);
  }
}

/** Windows has no paths for stdout and stderr, so their descriptors stand in. Node never closes those there. */
function provideOutputPaths(): void {
  const descriptors: Partial<Record<string, number>> = { '/dev/stdout': 1, '/dev/stderr': 2 };
  const replace = (owner: object, name: string, use: (descriptor: number, rest: unknown[]) => unknown): void => {
    const calls = owner as Record<string, Call>;
    const call = calls[name];
    calls[name] = (file, ...rest) => {
      const descriptor = typeof file === 'string' ? descriptors[file] : undefined;
      return descriptor ? use(descriptor, rest) : call(file, ...rest);
    };
  };
  replace(fs, 'openSync', (descriptor) => descriptor);
  replace(fs, 'open', (descriptor, rest) => process.nextTick(rest.at(-1) as Call, null, descriptor));
  // The two functions with callbacks open their file through `open`.
  for (const name of ['writeFile', 'appendFile'] as const) {
    const write = (descriptor: number, rest: unknown[]): unknown => (writeFileSync as Call)(descriptor, ...rest);
    replace(fs, `${name}Sync`, write);
    replace(fs.promises, name, (descriptor, rest) => Promise.resolve(write(descriptor, rest)));
  }
}

/** Node 20.11 and earlier do not offer their own way to write a stack trace, so there our frame stays. */
function hideOwnFrames(): void {
  const usual = Error.prepareStackTrace?.bind(Error);
  if (!usual) return;
  const isOthers = (frame: NodeJS.CallSite): boolean => frame.getFileName() !== __filename;
  Error.prepareStackTrace = (error, frames): unknown => usual(error, frames.filter(isOthers));
}

function setPlatform(value: string): void {
  Object.defineProperty(process, 'platform', { value });
}

/** Node chooses the shell for a child by the platform, at the time of the call. */
function startChildrenOnTruePlatform(calls: Record<string, Call>): void {
  const apply = (call: Call, self: unknown, args: unknown[]): unknown => {
    const claimed = process.platform;
    setPlatform(platform);
    try {
      return Reflect.apply(call, self, args);
    } finally {
      setPlatform(claimed);
    }
  };
  // A proxy keeps the property by which `promisify` treats `exec` specially.
  for (const name of ['exec', 'execSync', 'execFile', 'execFileSync', 'fork', 'spawn', 'spawnSync'])
    calls[name] = new Proxy(calls[name], { apply });
}

function claimLinux(): void {
  const load = createRequire(__filename);
  // These parts of Node ask for the platform when they are first loaded, and they need the true one.
  for (const name of ['node:net', 'node:tty', 'node:child_process']) load(name);
  Object.defineProperties(load('node:os'), { EOL: { value: '\n' }, type: { value: () => 'Linux' } });
  startChildrenOnTruePlatform(load('node:child_process') as Record<string, Call>);
  setPlatform('linux');
}

// A stream opens its file through `open`.
redirect(fs, ['open', 'openSync', 'readFile', 'readFileSync', 'stat', 'statSync'], readableStdin);
redirect(fs.promises, ['open', 'readFile', 'stat'], readableStdin);
// These only ask whether it exists. Any file will do, and a pipe is left unread.
redirect(fs, ['access', 'accessSync', 'existsSync'], () => process.execPath);
redirect(fs.promises, ['access'], () => process.execPath);
if (platform === 'win32') provideOutputPaths();
hideOwnFrames();
if (platform !== 'linux') claimLinux();
syncBuiltinESMExports();
