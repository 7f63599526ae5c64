import { type Decoded, decodeBytes, normalizeText } from '@fencelight/core';

/** Enough for the longest code that a lexer takes, in any encoding. */
const MOST_MEGABYTES = 8;
const CONTROL = /[\x01-\x06\x0e-\x19\x1c-\x1f]/g;
const SAMPLE = 8192;

export function checkSize(length: number): void {
  if (length > MOST_MEGABYTES * 2 ** 20) throw new Error(`It is larger than the limit of ${MOST_MEGABYTES} MB.`);
}

const lineOf = (text: string, character: string): number => text.slice(0, text.indexOf(character)).split('\n').length;

function checkIsText(text: string): void {
  const head = text.slice(0, SAMPLE);
  if (text.includes('\0')) throw new Error(`It is binary, not text: line ${lineOf(text, '\0')} has a NUL character.`);
  if ((head.match(CONTROL)?.length ?? 0) > 4 + head.length / 20) {
    throw new Error('It is binary, not text: it is full of control characters.');
  }
}

/** A file's text, with no byte-order mark and with LF line ends. Throws if it is binary. */
export function toText(bytes: Buffer, encoding?: string, head?: Buffer): Decoded {
  const decoded = decodeBytes(bytes, encoding, head);
  const text = normalizeText(decoded.text);
  checkIsText(text);
  return { ...decoded, text };
}
