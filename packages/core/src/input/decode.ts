import { OptionError } from '../errors.js';
import { quote } from '../messages.js';
import { decoderFor, standardLabel } from './encodings.js';
import { declaredEncoding, markedEncoding, sniffUtf16, sniffUtf32 } from './sniff.js';
import { salvage } from './stray-bytes.js';

export interface Decoded {
  readonly text: string;
  /** Where the encoding is in doubt: which was taken, as a sentence without its full stop. */
  readonly doubt?: string;
  /** The line that raised the doubt. */
  readonly line?: number;
}

const isGuess = (label: string): boolean => /^(?:guess|chardet)$/i.test(label);
const decodeAs = (bytes: Uint8Array, label: string): string | undefined => decoderFor(label)?.(bytes);

export function isKnownEncoding(label: string): boolean {
  return isGuess(label) || decoderFor(label) !== undefined;
}

/** The form of UTF-16 or UTF-32, with its byte order, of an input that starts so. Undefined for any other encoding. */
export function wideEncoding(head: Uint8Array, encoding = 'guess'): string | undefined {
  const label = markedEncoding(head) ?? standardLabel(encoding);
  if (isGuess(label)) return sniffUtf32(head) ?? sniffUtf16(head);
  if (label === 'utf-16') return sniffUtf16(head) ?? 'utf-16le';
  if (label === 'utf-32') return sniffUtf32(head) ?? 'utf-32le';
  return /^utf-(?:16|32)[lb]e$/.test(label) ? label : undefined;
}

function decodeNamed(bytes: Uint8Array, label: string, head: Uint8Array): string {
  const decoder = decoderFor(
    /^utf-(?:16|32)$/.test(standardLabel(label)) ? (wideEncoding(head, label) ?? label) : label,
  );
  if (!decoder) throw new OptionError(`The encoding ${quote(label)} is not known.`);
  const text = decoder(bytes);
  if (text === undefined)
    throw new OptionError(`The input is not valid ${label}. Set "encoding" to what it was saved as.`);
  return text;
}

/** For bytes that are neither UTF-8 nor what they declare. */
function lastResort(bytes: Uint8Array, declared: string | undefined): Decoded {
  const { text, isUtf8, strays, line } = salvage(bytes);
  const why = declared
    ? `It declares ${quote(declared)}, which ${decoderFor(declared) ? 'it is not' : 'is not known'}. `
    : '';
  const taken = isUtf8
    ? `UTF-8, but for ${strays === 1 ? 'a stray byte' : `${strays} stray bytes`} taken as Windows-1252`
    : 'Windows-1252';
  // In Western languages, letters outside ASCII seldom follow each other.
  const verdict = !isUtf8 && /[^\0-\x7f]{4}/.test(text) ? 'looks wrong' : 'is a guess';
  return { text, doubt: `${why}It is read as ${taken}, which ${verdict}`, line };
}

function guess(bytes: Uint8Array, head: Uint8Array): Decoded {
  const marked = markedEncoding(head);
  if (marked && marked !== 'utf-8') return { text: decodeNamed(bytes, marked, head) };
  const form = wideEncoding(head);
  const wide = form && decodeAs(bytes, form);
  if (wide) return { text: wide, doubt: `It is read as ${form.toUpperCase()}, which is a guess` };

  const declared = marked ? undefined : declaredEncoding(head);
  const asDeclared = declared && decodeAs(bytes, declared);
  const text = decodeAs(bytes, 'utf-8');
  if (text === undefined) return asDeclared ? { text: asDeclared } : lastResort(bytes, declared);
  if (!asDeclared || asDeclared === text) return { text };
  // ISO-2022 is all ASCII. Other text is seldom UTF-8 by chance: more likely it was saved anew, with its old line.
  if (text.length === bytes.length) return { text: asDeclared };
  return { text, doubt: `It declares ${quote(declared)}, but is valid UTF-8 and is read as that` };
}

/**
 * The one place where bytes become text. A byte-order mark decides, then `encoding`, and then a guess.
 * Where the bytes are a later piece of an input, `head` is its start.
 */
export function decodeBytes(bytes: Uint8Array, encoding = 'guess', head: Uint8Array = bytes): Decoded {
  if (isGuess(encoding)) return guess(bytes, head);
  const text = decodeNamed(bytes, (isKnownEncoding(encoding) && markedEncoding(head)) || encoding, head);
  // One name is often given for a folder of files, of which some are newer.
  const utf8 = decodeAs(bytes, 'utf-8') ?? text;
  const looksLikeUtf8 = utf8 !== text && utf8.length < bytes.length;
  return looksLikeUtf8 ? { text, doubt: `It is read as ${encoding}, though it is valid UTF-8` } : { text };
}

export function decode(bytes: Uint8Array, encoding?: string): string {
  return decodeBytes(bytes, encoding).text;
}
