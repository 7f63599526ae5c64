import { wideEncoding } from '@fencelight/core';
import { checkSize, toText } from '@fencelight/node/text';
import { warnOfDoubt } from './input.js';
import { Failure } from './messages.js';

/** Enough bytes to hold what a text says of its encoding. */
const HEAD = 1024;

/** The bytes of a newline in an input that starts so. Undefined while too little has come to tell. */
function newlineOf(start: Buffer, encoding: string | undefined): Buffer | undefined {
  const mayBeWide = start.subarray(0, 2).some((byte) => byte === 0 || byte >= 0xfe);
  if (start.length < (mayBeWide ? 4 : 2)) return undefined;
  const form = wideEncoding(start.subarray(0, Math.min(HEAD, start.length - (start.length % 4))), encoding);
  if (!form) return Buffer.of(10);
  const newline = form.includes('32') ? Buffer.of(10, 0, 0, 0) : Buffer.of(10, 0);
  return form.endsWith('be') ? newline.reverse() : newline;
}

/** Where the first line ends, after its newline; 0 if it is not whole yet. */
function lineEnd(bytes: Buffer, newline: Buffer): number {
  let at = bytes.indexOf(newline);
  while (at > 0 && at % newline.length !== 0) at = bytes.indexOf(newline, at + 1);
  return at < 0 ? 0 : at + newline.length;
}

/** Gives a function that decodes an input line by line, as its start says, and warns of the first guess. */
function lineDecoder(encoding: string | undefined): (bytes: Buffer) => string[] {
  let head = Buffer.alloc(0);
  let count = 0;
  let hasWarned = false;
  return (bytes) => {
    if (head.length < HEAD) head = Buffer.concat([head, bytes]);
    const decoded = toText(bytes, encoding, head);
    if (!hasWarned) warnOfDoubt('standard input', { ...decoded, line: decoded.line && count + decoded.line });
    hasWarned ||= decoded.doubt !== undefined;
    // A lone CR ends a line too, and shows only once the bytes are text.
    const lines = decoded.text.split(/(?<=\n)/);
    count += lines.length;
    return lines;
  };
}

/** The lines of standard input, each as soon as it is whole. */
export async function* readLines(encoding?: string): AsyncGenerator<string> {
  let rest = Buffer.alloc(0);
  let newline: Buffer | undefined;
  const linesOf = lineDecoder(encoding);
  try {
    for await (const chunk of process.stdin) {
      rest = Buffer.concat([rest, chunk]);
      newline ??= newlineOf(rest, encoding);
      if (!newline) continue;
      for (let end = lineEnd(rest, newline); end > 0; end = lineEnd(rest, newline)) {
        yield* linesOf(rest.subarray(0, end));
        rest = rest.subarray(end);
      }
      checkSize(rest.length);
    }
    if (rest.length > 0) yield* linesOf(rest);
  } catch (error) {
    throw Failure.ofFile('standard input', error);
  }
}
