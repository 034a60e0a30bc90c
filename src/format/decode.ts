// Bytes or text, as people save and paste them, to plain text with \n line breaks.
import { InputError, LimitError, quote } from '../model/errors.js';
import { MAX_INPUT_BYTES, MIB } from '../model/limits.js';

// eslint-disable-next-line no-control-regex -- escape is left out, as ISO-2022 titles use it
export const BINARY_DATA = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;

export function inputTooLarge(): LimitError {
  return new LimitError('inputBytes', MAX_INPUT_BYTES, `the limit for the input is ${MAX_INPUT_BYTES / MIB} MiB`);
}

/** Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters. */
function utf16Label(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  if (!head.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) < head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

export function decode(bytes: Uint8Array): string {
  const utf16 = utf16Label(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Every legacy code page agrees on the characters that matter, and a title may stay garbled.
    return new TextDecoder('latin1').decode(bytes);
  }
}

function plainCharacter(character: string): string {
  if (/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/.test(character)) return '';
  if (character === '\u2028' || character === '\u2029') return '\n';
  if (/\s/.test(character)) return ' ';
  // Some versions of Node decode the en dash of Windows-1252 as \x96.
  if (/[\x96\u2010-\u2013\u2212]/.test(character)) return '-';
  if (character === '×' || character === '\u2217') return '*';
  if (character === '÷') return '/';
  if (character >= '！' && character <= '～') return String.fromCharCode(character.charCodeAt(0) - 0xfee0);
  return character;
}

/** In pieces, because one replacement with millions of matches takes many times the text's memory. */
export function simplify(text: string): string {
  const known = new Map<string, string>();
  const replace = (found: string): string => {
    if (!known.has(found)) known.set(found, found[0] === '\r' ? '\n' : plainCharacter(found));
    return known.get(found) ?? found;
  };
  const pieces: string[] = [];
  for (let from = 0; from < text.length;) {
    const end = from + 0x10000 + Number(text[from + 0xffff] === '\r' && text[from + 0x10000] === '\n');
    pieces.push(text.slice(from, end).replace(/\r\n?|[^ -~\n]/g, replace));
    from = end;
  }
  return pieces.join('');
}

export function toPlainText(input: string | Uint8Array): string {
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1)) {
    throw new InputError('a string or a Uint8Array', quote(input), { field: 'input' });
  }
  if (input.length > MAX_INPUT_BYTES) throw inputTooLarge();
  const text = typeof input === 'string' ? input : decode(input);
  if (!/[^ -~\n]/.test(text)) return text;

  let plain = simplify(text);
  const trimmed = plain.trimEnd();
  if (trimmed.endsWith('\x1a')) plain = trimmed.slice(0, -1);
  const control = plain.search(BINARY_DATA);
  if (control >= 0) {
    const line = plain.slice(0, control).split('\n').length;
    throw new InputError('text in UTF-8 or UTF-16', `binary data (${quote(plain[control])})`, { line });
  }
  return plain;
}
