import { type Guarded, type Match, type Pattern, when } from '@fencelight/core';

const LONGEST_BODY = 16_000;

/** An opener that could be something else, and so counts only if a later line is its marker. */
export function terminated(opener: Pattern, markerGroup: number): Guarded {
  return when(opener, (match: Match) => {
    const marker = match.group(markerGroup);
    const isMarker = (line: string): boolean => line.trimEnd() === marker;
    return match.findLine(match.start, isMarker, LONGEST_BODY) !== undefined;
  });
}
