// The scalars of YAML that end by indentation, which no pattern can compare.
import { type Match, otherwise, pop, remember, type States, when } from '@fencelight/core';
import { linePrefix } from '../shared/lines.js';

/** The column of the key or dash that the match belongs to. A scalar's further lines lie deeper. */
function ownerColumn(match: Match): number {
  const prefix = linePrefix(match);
  const [lead, lastDash] = /^ *([-?:] +)*/.exec(prefix) as RegExpExecArray;
  if (/:\s/.test(prefix.slice(lead.length))) return lead.length;
  // A scalar that starts its line has its owner above, and further left.
  return lead.length - (lastDash?.length ?? 1);
}

/** A state keeps the owner's column, and the margin left of which a comment ends the scalar, once that is known. */
function enter(match: Match, state: string, owner: number, margin?: number): void {
  match.move(remember(state, () => (margin === undefined ? `${owner}` : `${owner} ${margin}`)));
}

function columnsOf({ delimiter }: Match): (number | undefined)[] {
  return delimiter.split(' ').map(Number);
}

/** The match runs up to the next line that is not blank. Group 1 is that line's indentation. */
function goesOn(match: Match): boolean {
  const { end } = match;
  const column = match.group(1).length;
  const [owner = 0, margin = column] = columnsOf(match);
  if (column <= owner || (column < margin && match.slice(end, end + 1) === '#')) return false;
  return column > 0 || !/^(?:---|\.\.\.)(?!\S)/.test(match.slice(end, end + 4));
}

function blockIndentation(match: Match): void {
  const [owner = 0, margin] = columnsOf(match);
  if (margin !== undefined) return;
  match.move(pop);
  enter(match, 'blockScalar', owner, match.group(1).length);
}

export function scalarStates(): States {
  const nextLine = when(/(?:\n *)*\n( *)(?=[^ \n])/, goesOn);
  return {
    blockScalar: [[nextLine, blockIndentation], [/.+/, 'String'], otherwise(pop)],
    foldedScalar: [
      [nextLine, 'Text.Whitespace'],
      [/.+?(?=[^\S\n]#)/, 'Literal.Scalar.Plain', pop],
      [/.+/, 'Literal.Scalar.Plain'],
      otherwise(pop),
    ],
  };
}

/** The match is the line's end from `|` or `>` on: group 1 is the indicators, and group 2 a comment. */
export function blockScalar(match: Match): void {
  const { start, end } = match;
  const header = match.group(1);
  const owner = ownerColumn(match);
  const depth = /\d/.exec(header);
  match.emit('Punctuation.Indicator', start + header.length);
  match.emit('Text.Whitespace', end - match.group(2).length);
  match.emit('Comment.Single');
  enter(match, 'blockScalar', owner, depth ? owner + Number(depth[0]) : undefined);
}

/** The match is a plain scalar up to the end of its line. */
export function foldedScalar(match: Match): void {
  const owner = ownerColumn(match);
  match.emit('Literal.Scalar.Plain');
  if (owner >= 0) enter(match, 'foldedScalar', owner, Infinity);
}
