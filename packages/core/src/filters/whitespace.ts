import type { Options } from '../interfaces.js';
import { wrongValue } from '../options/readers.js';
import { unicodeRegExp } from '../unicode.js';
import { defineScreenedFilter } from './filter.js';

const VISIBLE = unicodeRegExp(String.raw`^[^\s\p{C}]$`);

const SIGNS = { spaces: '·', tabs: '»', newlines: '¶' };

/** A long run comes in pieces, so that the limit on length stops a growing text before it is built. */
const BLANKS = /\s{1,1024}/y;
const INK = /\S+/y;

/** Where a match at `start` ends; 0 if there is none. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

/** A sign is never blank: two filters that drew spaces as tabs and tabs as spaces would multiply the text. */
function readSigns(given: Options): Options {
  const signs = Object.entries(SIGNS).map(([name, usual]) => {
    const value = String(given[name] ?? '');
    if (/^(?:true|yes|on|1)$/i.test(value)) return [name, usual];
    if (/^(?:false|no|off|0|)$/i.test(value)) return [name, ''];
    if (VISIBLE().test(value)) return [name, value];
    throw wrongValue(name, 'True, False or one visible character', given[name]);
  });
  return { ...given, ...Object.fromEntries(signs) };
}

export const whitespace = /* @__PURE__ */ defineScreenedFilter(
  {
    name: 'whitespace',
    description: 'Make blank space visible.',
    options: {
      spaces: { type: 'string', default: '', description: 'The sign for spaces, or True.' },
      tabs: { type: 'string', default: '', description: 'The sign for tabs, or True.' },
      newlines: { type: 'string', default: '', description: 'The sign for newlines, or True.' },
      tabsize: { type: 'integer', default: 8, min: 1, max: 16, description: 'The width of a tab.' },
      wstokentype: { type: 'boolean', default: true, description: 'Mark blank space as Text.Whitespace.' },
    },
    *filter(tokens, { spaces, tabs, newlines, tabsize, wstokentype }) {
      // Spaces come first, so that those which pad a tab stay blank.
      const signs = [
        [' ', spaces],
        ['\t', tabs && tabs + ' '.repeat(tabsize - 1)],
        ['\n', newlines && `${newlines}\n`],
      ].filter(([, sign]) => sign);
      for (const { type, value } of tokens) {
        for (let start = 0, end = 0; start < value.length; start = end) {
          const isBlank = endOf(BLANKS, value, start) > start;
          end = isBlank ? BLANKS.lastIndex : endOf(INK, value, start);
          let piece = value.slice(start, end);
          if (isBlank) for (const [blank, sign] of signs) piece = piece.replaceAll(blank, sign);
          yield { type: isBlank && wstokentype ? 'Text.Whitespace' : type, value: piece };
        }
      }
    },
  },
  readSigns,
);
