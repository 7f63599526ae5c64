import { createReadStream } from 'node:fs';
import { type Decoded, decodeBytes, normalizeText } from '@fencelight/core';
import { Failure, warn } from './messages.js';

/** Enough for the longest code that a lexer takes, in any encoding. */
const MOST_MEGABYTES = 8;
const CONTROL = /[\x01-\x06\x0e-\x19\x1c-\x1f]/g;
const SAMPLE = 8192;

/** `-` is standard input. */
export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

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

const NAME_IT = 'If that is wrong, name the encoding with --encoding NAME or -O inencoding=NAME.';

/** A guess must not garble a text in silence. */
export function warnOfDoubt(name: string, { doubt, line }: Decoded, advice: string = NAME_IT): void {
  if (doubt) warn(`fencelight: ${name}${line ? `:${line}` : ''}: ${doubt}. ${advice}`);
}

export function toText(bytes: Buffer, encoding?: string, head?: Buffer): Decoded {
  const decoded = decodeBytes(bytes, encoding, head);
  const text = normalizeText(decoded.text);
  checkIsText(text);
  return { ...decoded, text };
}

/** The one place where files become text: with no byte-order mark, and with LF line ends. */
export async function readText(path: string, encoding?: string, advice?: string): Promise<string> {
  try {
    const chunks: Buffer[] = [];
    let length = 0;
    // Read in pieces, since a pipe or a device has no size to check first.
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      length += chunk.length;
      checkSize(length);
      chunks.push(chunk);
    }
    const decoded = toText(Buffer.concat(chunks), encoding);
    warnOfDoubt(nameOf(path), decoded, advice);
    return decoded.text;
  } catch (error) {
    throw Failure.ofFile(nameOf(path), error);
  }
}
