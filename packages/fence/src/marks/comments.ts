import { type Lexed, typeNames } from '@fencelight/core';
import type { Span } from './edit.js';

/** The part of a comment that lies on one line. */
export interface Comment {
  readonly start: number;
  readonly end: number;
  /** False for one line of a longer comment, whose markers must stay. */
  readonly whole: boolean;
}

const COMMENT = /^Comment(?!\.Preproc)/;

/** The comments on the line from `start` to `end`. */
export function commentsOnLine({ text, tokens }: Lexed, start: number, end: number): Comment[] {
  const { cells, size } = tokens;
  const comments: Comment[] = [];
  // Pygments types Rust's and PHP's documentation comments as strings.
  const isDocComment = (i: number): boolean =>
    typeNames[cells[i]] === 'String.Doc' && text[i > 0 ? cells[i - 1] : 0] === '/';
  const isComment = (i: number): boolean => i < size && (COMMENT.test(typeNames[cells[i]]) || isDocComment(i));
  for (let i = tokens.indexAt(start); i < size; i += 2) {
    const from = i > 0 ? cells[i - 1] : 0;
    if (from >= end) break;
    if (!isComment(i)) continue;
    const isLineComment = typeNames[cells[i]] === 'Comment.Single';
    while (cells[i + 1] < end && isComment(i + 2)) i += 2;
    const to = cells[i + 1];
    comments.push({
      start: Math.max(from, start),
      end: Math.min(to, end),
      whole: isLineComment || (from >= start && to <= end + 1),
    });
  }
  return comments;
}

export function isInString({ tokens }: Lexed, offset: number): boolean {
  return typeNames[tokens.cells[tokens.indexAt(offset)]].startsWith('String');
}

/** Where the blanks before `offset` start, within its line. */
export function beforeBlanks(text: string, offset: number): number {
  let at = offset;
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at;
}

export function afterBlanks(text: string, offset: number): number {
  let at = offset;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return at;
}

/** A comment with the braces that JSX puts around it, unless they are a block or an object. */
export function withJsxBraces({ text, tokens }: Lexed, { start, end }: Comment): Span {
  const open = beforeBlanks(text, start) - 1;
  const close = afterBlanks(text, end);
  if (text[open] !== '{' || text[close] !== '}') return [start, end];
  const last = beforeBlanks(text, open) - 1;
  const followsCode = last >= 0 && typeNames[tokens.cells[tokens.indexAt(last)]] !== 'Text';
  const isCode = followsCode && /(?:[\w)=(:,[?|&]|=>)$/.test(text.slice(Math.max(last - 1, 0), last + 1));
  return isCode ? [start, end] : [open, close + 1];
}
