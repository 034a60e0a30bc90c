// Bytes or text, as people save and paste them, to plain text with \n line breaks.
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { InputError, LimitError, quote } from '../model/errors.js';
import { MAX_INPUT_BYTES, MIB } from '../model/limits.js';

// eslint-disable-next-line no-control-regex -- escape is left out, as ISO-2022 titles use it
export const BINARY_DATA = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;

/** What `decode` makes of bytes that are no UTF-8. */
export const UNDECODABLE = '\ufffd';
export const SAVE_AS_UTF8 = 'save the file as UTF-8';

export function inputTooLarge(): LimitError {
  return new LimitError('inputBytes', MAX_INPUT_BYTES, `the limit for the input is ${MAX_INPUT_BYTES / MIB} MiB`);
}

/** As the WHATWG Encoding Standard has it: a byte-order mark decides, and all else is UTF-8. */
export function decode(bytes: Uint8Array): string {
  return legacyHookDecode(bytes);
}

function plainCharacter(character: string): string {
  if (/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/.test(character)) return '';
  if (character === '\u2028' || character === '\u2029') return '\n';
  if (/\s/.test(character)) return ' ';
  if (/[\u2010-\u2013\u2212]/.test(character)) return '-';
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
    // UTF-16 without a byte-order mark has zero bytes.
    const advice = plain.includes('\0') ? `; if it is text, ${SAVE_AS_UTF8}` : '';
    throw new InputError('text', `binary data (${quote(plain[control])})${advice}`, { line });
  }
  return plain;
}
