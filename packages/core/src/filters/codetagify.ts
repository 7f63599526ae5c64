import { unicodeRegExp } from '../unicode.js';
import { defineFilter } from './filter.js';

const WORD = unicodeRegExp(String.raw`[\p{L}\d_]+`, 'g');

const PROSE = /^(?:Comment(?!\.Preproc)|String\.Doc)/;

export const codetagify = /* @__PURE__ */ defineFilter({
  name: 'codetagify',
  description: 'Mark code tags in comments and docstrings.',
  options: {
    codetags: { type: 'list', default: ['XXX', 'TODO', 'FIXME', 'BUG', 'NOTE'], description: 'The words to mark.' },
  },
  *filter(tokens, { codetags }) {
    const tags = new Set(codetags);
    for (const token of tokens) {
      if (!PROSE.test(token.type)) {
        yield token;
        continue;
      }
      let start = 0;
      for (const { 0: word, index } of token.value.matchAll(WORD())) {
        if (!tags.has(word)) continue;
        yield { type: token.type, value: token.value.slice(start, index) };
        yield { type: 'Comment.Special', value: word };
        start = index + word.length;
      }
      yield { type: token.type, value: token.value.slice(start) };
    }
  },
});
