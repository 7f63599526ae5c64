import { checkSize, toText, warnOfDoubt } from './input.js';
import { Failure } from './messages.js';

/** Enough bytes to hold what a text says of its encoding. */
const HEAD = 1024;

/** UTF-16 where the first two bytes show it, as a byte-order mark or as half a character that is zero. */
function utf16Of([first, second]: Buffer): string | undefined {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : undefined;
}

/** Where the first line ends, after its newline; 0 if it is not whole yet. */
function lineEnd(bytes: Buffer, utf16: string | undefined): number {
  if (!utf16) return bytes.indexOf(10) + 1;
  const newline = utf16 === 'utf-16le' ? 0x0a00 : 0x000a;
  for (let at = 0; at + 1 < bytes.length; at += 2) if (bytes.readUInt16BE(at) === newline) return at + 2;
  return 0;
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
  let utf16: string | undefined | null = null;
  const linesOf = lineDecoder(encoding);
  try {
    for await (const chunk of process.stdin) {
      rest = Buffer.concat([rest, chunk]);
      if (utf16 === null && rest.length >= 2) utf16 = utf16Of(rest);
      for (let end = lineEnd(rest, utf16 ?? undefined); end > 0; end = lineEnd(rest, utf16 ?? undefined)) {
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
