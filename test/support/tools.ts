// Checks with shell scripts in place of the compilers.
import { CLI, SAMPLE_ANSWERS } from './command.js';
import { onSample, QUICK } from './running.js';

/** Each tool is a shell script, whose calls are logged. */
export function withTools(tools, name, text = '', options = QUICK, platform = process.platform) {
  const scripts = Object.entries(tools).map(([tool, body]) => [
    `bin/${tool}`,
    `#!/bin/sh\nPATH=${process.env.PATH}\necho "${tool} $*" >> "$HERE/calls"\n${body}`,
  ]);
  const system = `Object.defineProperty(process, 'platform', { value: '${platform}' })`;
  const here = onSample({ [name]: text, calls: '', 'system.cjs': system, ...Object.fromEntries(scripts) });
  const { status, stdout, stderr } = here.shell(
    `chmod +x bin/*; HERE=$PWD PATH=$PWD/bin "${process.execPath}" -r ./system.cjs "${CLI}" check --json ${options.join(' ')} ${name}`,
  );
  return { status, stderr, calls: here.read('calls'), ...JSON.parse(stdout || '{}') };
}

export const fails = (message, status = 1) => `printf '%s\\n' "${message}" >&2; exit ${status}`;
export const makes = (program) => `printf '#!/bin/sh\\n%s' '${program}' > main; chmod +x main`;
export const RIGHT = makes(`echo "${SAMPLE_ANSWERS}"`);
export const onTiny = (tiny, other) => `case $PWD in */tiny) ${tiny};; *) ${other};; esac`;
export const under = (standard, then, other) => `case "$*" in *${standard}*) ${then};; *) ${other};; esac`;
export const WORKS = makes('echo ok');
/** A tool that works, and does this with the user's source. */
export const sound = (onSource) => onTiny(WORKS, onSource);
export const errorAt = (line, words) => fails(`solution.cpp:${line}:1: error: ${words}`);
