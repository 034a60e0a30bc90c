// Python, on PyPy where that can run the source.
import type { Language, Machine, Recipe, Runtime } from './language.js';

function recipeFor(command: string, label: string): Recipe {
  return { label, makes: 'nothing', build: `${command} -m py_compile {source}`, run: `${command} {script}` };
}

/** On Windows, an active environment has only `python`. Without one, that name may be some other tool's Python. */
function cpythonNames(): string[] {
  if (process.platform !== 'win32') return ['python3', 'py', 'python'];
  return process.env.VIRTUAL_ENV || process.env.CONDA_PREFIX
    ? ['python', 'py', 'python3']
    : ['py', 'python3', 'python'];
}

/** Python 2 understands it too. It has no percent sign, which the batch file of a shim would take away. */
const WHERE =
  "import site, sys; print('|'.join(['Python', sys.version.split()[0], sys.executable, site.getuserbase()]))";

/**
 * Only starting it tells: the name may be a shim without a Python behind it, or an alias of Windows that is no file.
 * Links in the real path stay, as a virtual environment is known by them.
 */
async function locate(recipe: Recipe, { ask }: Machine): Promise<Recipe | undefined> {
  const [command] = recipe.run.split(' ');
  const found = /^Python\|(.+)\|(.+)\|(.*)/m.exec((await ask([command, '-c', WHERE], 'own')) ?? '');
  const [, version, interpreter, userPackages] = found ?? [];
  if (!version) return undefined;
  // Windows cannot start the path that the Python of Cygwin or MSYS gives.
  if (process.platform === 'win32' && interpreter.startsWith('/')) return { ...recipe, version };
  return { ...recipe, version, interpreter, env: { PYTHONUSERBASE: userPackages } };
}

const PYPY: Recipe = {
  ...recipeFor('pypy3', 'PyPy'),
  unless: /^\s*(import|from)\b.*\b(numpy|scipy)\b/m,
  // PyPy is often some versions behind CPython, and has none of its packages.
  lacks: /^(Import|ModuleNotFound|Attribute|Type|Name)Error\b/m,
};

const RUNTIME: Runtime = {
  needs: ['PYTHONHOME'],
  variables: ({ sizes }) => ({
    // Colour codes in tracebacks.
    FORCE_COLOR: undefined,
    PYTHON_COLORS: undefined,
    // They change the order of writes, or whether an `assert` runs and a warning is an error.
    PYTHONUNBUFFERED: undefined,
    PYTHONOPTIMIZE: undefined,
    PYTHONWARNINGS: undefined,
    PYTHONINSPECT: undefined,
    // A line of a traceback may be in any script. Bytes that are no UTF-8 pass through.
    PYTHONIOENCODING: 'utf-8:surrogateescape',
    ...(sizes && { PYPY_GC_MAX_DELTA: `${Math.ceil(sizes.heap / 8)}MB` }),
  }),
};

export const PYTHON: Language = {
  name: 'Python',
  endings: ['.py', '.py3', '.pypy', '.pypy3'],
  install: 'pypy3 or python3',
  tiny: 'print("ok")',
  recipes: [PYPY, ...cpythonNames().map((command) => recipeFor(command, 'CPython'))],
  locate,
  ownEncoding: /^(.*\r?\n)?[ \t]*#.*coding[:=][ \t]*(?!utf)\w/i,
  runtime: RUNTIME,
  messages: {
    place: /, line \d+/,
    errorAt: (file) => `${file}"?, line (\\d+)`,
    noise: /^Traceback/,
    errorComesLast: /^Traceback/,
    outOfMemory: /^MemoryError/,
  },
  missingPart: (message) => /No module named '?([\w.]+)/.exec(message)?.[1],
  noteOnPass: ({ recipe }) =>
    recipe.label === PYPY.label ? 'Submit it as PyPy, as CPython may be too slow.' : undefined,
};
