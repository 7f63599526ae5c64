import { Cache } from '@fencelight/core';
import type { Render } from '../formatter.js';

/** What goes before and after a token's text. */
export type Tags = readonly [open: string, close: string];

export const NO_TAGS: Tags = ['', ''];

/** Several pairs as one, the first outermost. What is not a pair is left out. */
export function nest(...pairs: (Tags | '' | false | undefined)[]): Tags {
  return pairs.reduce<Tags>((outer, pair) => (pair ? [outer[0] + pair[0], pair[1] + outer[1]] : outer), NO_TAGS);
}

/**
 * Writes each token between its tags. Neighbours with the same tags share them, and no pair
 * spans a newline, so the result can be cut into lines. `encode` must leave newlines alone.
 */
export function painter(tagsOf: (type: string) => Tags, encode: (text: string, type: string) => string): Render {
  const known = new Cache<string, Tags>();
  return (tokens) => {
    let written = '';
    let current = NO_TAGS;
    for (const { type, value } of tokens) {
      const tags = known.get(type) ?? known.keep(type, tagsOf(type));
      const text = encode(value, type);
      for (let start = 0; start < text.length; ) {
        const newline = text.indexOf('\n', start);
        const end = newline < 0 ? text.length : newline;
        if (end > start) {
          if (tags[0] !== current[0]) written += current[1] + tags[0];
          written += text.slice(start, end);
          current = tags;
        }
        if (newline >= 0) {
          written += `${current[1]}\n`;
          current = NO_TAGS;
        }
        start = end + 1;
      }
    }
    return written + current[1];
  };
}
