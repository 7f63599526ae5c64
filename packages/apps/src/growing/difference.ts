import type { Lexed } from '@fencelight/core';
import type { Block } from '@fencelight/fence/block';
import { lineStarts } from '@fencelight/fence/marks/edit';

/** The first index at which two lists differ, or at which one ends. */
function firstUnlike(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  let at = 0;
  for (const end = Math.min(a.length, b.length); at < end && a[at] === b[at]; ) at++;
  return at;
}

function inTokens({ tokens: a, text }: Lexed, { tokens: b, text: other }: Lexed): number {
  const cell = firstUnlike(a.cells.subarray(0, a.size), b.cells.subarray(0, b.size));
  const offset = cell % 2 === 1 ? Math.min(a.cells[cell], b.cells[cell]) : (a.cells[cell - 1] ?? 0);
  return Math.min(offset, firstUnlike(text, other));
}

function inLines(a: Block, b: Block): number {
  if (!a.lines || !b.lines) return a.lines === b.lines ? Infinity : 0;
  const line = firstUnlike(a.lines, b.lines);
  return line < b.lines.length ? lineStarts(b.lexed.text)[line] : Infinity;
}

function inWords({ words: a }: Block, { words: b }: Block): number {
  const either = a ?? b;
  const none = either && new Uint8Array(either.length);
  return none ? firstUnlike(a ?? none, b ?? none) : Infinity;
}

const areLaidOutAlike = (a: Block, b: Block): boolean =>
  a.language === b.language &&
  a.numbered === b.numbered &&
  a.view.firstNumber === b.view.firstNumber &&
  a.view.numberStep === b.view.numberStep;

/** An offset before which two blocks show the same. Tokens that they share are not compared. */
export function firstDifference(a: Block, b: Block): number {
  if (!areLaidOutAlike(a, b)) return 0;
  const tokens = a.lexed.tokens === b.lexed.tokens ? Infinity : inTokens(a.lexed, b.lexed);
  return Math.min(tokens, inLines(a, b), inWords(a, b));
}
