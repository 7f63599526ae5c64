import type { Options } from '../interfaces.js';
import { getStringOption, wrongValue } from '../options/readers.js';
import { STANDARD_TYPES } from '../tokens/standard.js';
import { isTokenType, type TokenType } from '../tokens/types.js';
import { defineScreenedFilter } from './filter.js';

/** The engine remembers every type for good, so a document may not invent one. */
function standardTypeOnly(given: Options): Options {
  const name = getStringOption(given, 'tokentype', 'Name.Function');
  const tokentype = name.replace(/^(?:Token\.)?(?:Literal\.(?=String|Number))?/, '');
  if (!Object.hasOwn(STANDARD_TYPES, tokentype)) throw wrongValue('tokentype', 'a standard token type', name);
  return { ...given, tokentype };
}

export const highlight = /* @__PURE__ */ defineScreenedFilter(
  {
    name: 'highlight',
    description: 'Give names another token type.',
    options: {
      names: { type: 'list', default: [], description: 'The names to mark.' },
      tokentype: { type: 'string', default: 'Name.Function', description: 'Their token type.' },
    },
    *filter(tokens, { names, tokentype }) {
      const marked = new Set(names);
      for (const { type, value } of tokens) {
        yield { type: marked.has(value) && isTokenType(type, 'Name') ? (tokentype as TokenType) : type, value };
      }
    },
  },
  standardTypeOnly,
);
