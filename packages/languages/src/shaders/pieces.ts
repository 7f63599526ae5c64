import { type Pattern, type Rule, re } from '@fencelight/core';

/** Every word that takes one part from each list in turn: `vec ivec` and `2 3` give `vec2 vec3 ivec2 ivec3`. */
export function combine(...lists: string[]): string {
  return lists
    .map((list) => list.split(/\s+/))
    .reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)))
    .join(' ');
}

/** A fraction with a suffix that C lacks. */
export function suffixedNumber(suffix: Pattern): Rule {
  return [re`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?${suffix}\b`, 'Number.Float'];
}
