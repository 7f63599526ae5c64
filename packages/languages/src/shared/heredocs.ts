import { type Guarded, type Match, type Pattern, when } from '@fencelight/core';

/** Where each line of the text last starts, without its trailing blanks. */
function lastStarts(text: string): Map<string, number> {
  const starts = new Map<string, number>();
  let start = 0;
  for (const line of text.split('\n')) {
    starts.set(line.trimEnd(), start);
    start += line.length + 1;
  }
  return starts;
}

/** An opener that could be something else, and so counts only if a later line is its marker. The text is searched once. */
export function terminated(opener: Pattern, markerGroup: number): Guarded {
  return when(opener, (match: Match) => {
    match.memory.lineStarts ??= lastStarts(match.text);
    const starts = match.memory.lineStarts as Map<string, number>;
    return (starts.get(match.group(markerGroup)) ?? 0) > match.start;
  });
}
