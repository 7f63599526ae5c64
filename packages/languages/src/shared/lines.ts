import type { Match } from '@fencelight/core';

/** What stands before the match on its line. */
export function linePrefix(match: Match): string {
  for (let reach = 64; ; reach *= 4) {
    const before = match.slice(match.start - reach, match.start);
    const newline = before.lastIndexOf('\n');
    if (newline >= 0 || reach >= match.start) return before.slice(newline + 1);
  }
}
