// Python, on PyPy where that can run the source.
import type { Language, Recipe, Runtime } from './language.js';

function recipeFor(command: string, label: string): Recipe {
  const build = `${command} -m py_compile {source}`;
  return { label, makes: 'nothing', build, run: `${command} {script}`, version: `${command} --version` };
}

const PYPY: Recipe = {
  ...recipeFor('pypy3', 'PyPy'),
  unless: /^\s*(import|from)\b.*\b(numpy|scipy)\b/m,
  // PyPy is often some versions behind CPython, and has none of its packages.
  lacks: /^(Import|ModuleNotFound|Attribute|Type|Name)Error\b/m,
};

const RUNTIME: Runtime = {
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
  recipes: [PYPY, ...['python3', 'py', 'python'].map((command) => recipeFor(command, 'CPython'))],
  runtime: RUNTIME,
  messages: {
    place: /, line \d+/,
    errorAt: (file) => `${file}"?, line (\\d+)`,
    noise: /^Traceback/,
    errorComesLast: /^Traceback/,
    outOfMemory: /^MemoryError/,
  },
  missingPart: (message) => /No module named '?([\w.]+)/.exec(message)?.[1],
  noteOnPass: ({ recipe }) => (recipe === PYPY ? 'Submit it as PyPy, as CPython may be too slow.' : undefined),
};
