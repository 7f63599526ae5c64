import { LimitError } from '../errors.js';

export interface TextOptions {
  readonly stripnl: boolean;
  readonly stripall: boolean;
  readonly ensurenl: boolean;
  readonly tabsize: number;
}

export const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** Drops a byte-order mark and makes every line end in LF. */
export function normalizeText(code: string): string {
  return withLineFeeds(code.charCodeAt(0) === 0xfeff ? code.slice(1) : code);
}

export function checkLength(length: number, maxLength: number): void {
  if (length <= maxLength) return;
  const [found, most] = [length, maxLength].map((number) => number.toLocaleString('en'));
  throw new LimitError(`The code has ${found} characters, and the limit is ${most}.`);
}

function stripNewlines(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] === '\n') start++;
  while (end > start && text[end - 1] === '\n') end--;
  return text.slice(start, end);
}

/** Where a text is that goes on from another. */
export interface Cursor {
  column: number;
  length: number;
}

export function expandTabs(
  text: string,
  size: number,
  maxLength: number,
  cursor: Cursor = { column: 0, length: 0 },
): string {
  cursor.length += text.length;
  return text.replace(/[^\t]+|\t/g, (piece) => {
    if (piece !== '\t') {
      const lineStart = piece.lastIndexOf('\n') + 1;
      cursor.column = (lineStart > 0 ? 0 : cursor.column) + [...piece.slice(lineStart)].length;
      return piece;
    }
    const width = size - (cursor.column % size);
    cursor.column += width;
    cursor.length += width - 1;
    checkLength(cursor.length, maxLength);
    return ' '.repeat(width);
  });
}

/** The text that the tokens add up to. */
export function preprocess(code: string, options: TextOptions, maxLength: number): string {
  let text = normalizeText(code);
  const counted = text.endsWith('\n') ? text.length - 1 : text.length;
  checkLength(counted, maxLength);
  if (options.stripall) text = text.trim();
  else if (options.stripnl) text = stripNewlines(text);
  if (options.tabsize > 0 && text.includes('\t')) text = expandTabs(text, options.tabsize, maxLength);
  return options.ensurenl && !text.endsWith('\n') ? `${text}\n` : text;
}
