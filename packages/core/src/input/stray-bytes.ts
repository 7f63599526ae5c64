// Bytes that are not valid UTF-8, in an encoding that nothing names.
import { windows1252 } from './encodings.js';

/** The length of the UTF-8 character that starts here; 0 if none does. */
function lengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // These bounds rule out overlong forms, surrogates, and what lies past U+10FFFF.
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= low && bytes[at + 1] <= high)) return 0;
  for (let i = 2; i < length; i++) if (bytes[at + i] >> 6 !== 2) return 0;
  return length;
}

/** Windows-1252 that is valid UTF-8 by chance: a word's last letter and what closes it, as in `„Spaß“`. */
const BY_CHANCE = /^[^ÂÃÅâ][\xa0»«›‹”“’‘…–—™®]+$/;

export interface Salvaged {
  readonly text: string;
  /** Whether the text is UTF-8 but for its stray bytes. Otherwise all of it is read as Windows-1252. */
  readonly isUtf8: boolean;
  readonly strays: number;
  /** The line of the first stray byte. */
  readonly line: number;
}

/** Keeps each character of UTF-8, and reads each other byte as Windows-1252, which is where most come from. */
export function salvage(bytes: Uint8Array): Salvaged {
  const legacy = windows1252(bytes);
  const utf8 = new TextDecoder();
  let text = '';
  let [start, good, strays, first] = [0, 0, 0, 0];
  let isSure = false;
  for (let at = 0; at < bytes.length; ) {
    const length = lengthAt(bytes, at);
    if (length > 1) {
      good++;
      isSure ||= !BY_CHANCE.test(legacy.slice(at, at + length));
    } else if (length === 0) {
      if (strays++ === 0) first = at;
      text += (start < at ? utf8.decode(bytes.subarray(start, at)) : '') + legacy[at];
      start = at + 1;
    }
    at += length || 1;
  }
  const isUtf8 = isSure || good > strays;
  const line = legacy.slice(0, first).split(/\r\n?|\n/).length;
  return { text: isUtf8 ? text + utf8.decode(bytes.subarray(start)) : legacy, isUtf8, strays, line };
}
