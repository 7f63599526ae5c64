import { createReadStream } from 'node:fs';
import type { Decoded } from '@fencelight/core';
import { checkSize, toText } from '@fencelight/node/text';
import { Failure, warn } from './messages.js';

/** `-` is standard input. */
export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

const NAME_IT = 'If that is wrong, name the encoding with --encoding NAME or -O inencoding=NAME.';

/** A guess must not garble a text in silence. */
export function warnOfDoubt(name: string, { doubt, line }: Decoded, advice: string = NAME_IT): void {
  if (doubt) warn(`fencelight: ${name}${line ? `:${line}` : ''}: ${doubt}. ${advice}`);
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
