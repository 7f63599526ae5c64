import type { Match, TokenType } from '@fencelight/core';

/** The scalars of YAML that end by indentation, which no pattern can compare. */

const SPACE = 32;

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) === SPACE) at++;
  return at;
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The column of the key or dash that the scalar at `start` belongs to. Its further lines lie deeper. */
function ownerColumn(text: string, start: number): number {
  const line = start > 0 ? text.lastIndexOf('\n', start - 1) + 1 : 0;
  let at = skipSpaces(text, line);
  // A scalar that starts its line has its owner above, and further left.
  let column = at - line - 1;
  while (at < start && '-?:'.includes(text[at]) && text[at + 1] === ' ') {
    column = at - line;
    at = skipSpaces(text, at + 1);
  }
  return /:\s/.test(text.slice(at, start)) ? at - line : column;
}

/** Emits the lines after the match that lie deeper than `owner`, up to a comment that is left of `margin`. */
function emitLines(match: Match, type: TokenType, owner: number, margin?: number): void {
  const { text } = match;
  for (let end = match.end; end < text.length; ) {
    const first = skipSpaces(text, end + 1);
    const column = first - end - 1;
    end = lineEnd(text, first);
    if (first === end) continue;
    margin ??= column;
    if (column <= owner || (column < margin && text[first] === '#')) return;
    if (column === 0 && /^(?:---|\.\.\.)(?!\S)/.test(text.slice(first, first + 4))) return;
    match.emit('Text.Whitespace', first);
    const comment = type === 'String' ? -1 : text.slice(first, end).search(/\s#/);
    match.emit(type, comment < 0 ? end : first + comment);
    if (comment >= 0) return;
  }
}

/** The match is the line's end from `|` or `>` on: group 1 is the indicators, and group 2 a comment. */
export function blockScalar(match: Match): void {
  const { start, end } = match;
  const header = match.group(1);
  const owner = ownerColumn(match.text, start);
  const depth = /\d/.exec(header);
  match.emit('Punctuation.Indicator', start + header.length);
  match.emit('Text.Whitespace', end - match.group(2).length);
  match.emit('Comment.Single');
  emitLines(match, 'String', owner, depth ? owner + Number(depth[0]) : undefined);
}

/** The match is a plain scalar up to the end of its line. */
export function foldedScalar(match: Match): void {
  const owner = ownerColumn(match.text, match.start);
  match.emit('Literal.Scalar.Plain');
  if (owner >= 0) emitLines(match, 'Literal.Scalar.Plain', owner, Infinity);
}
