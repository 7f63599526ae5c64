import { isTokenType } from '@fencelight/core';
import { defineFormat } from '../formatter.js';
import { readColor } from '../shared/console.js';
import { NO_TAGS } from '../shared/paint.js';
import { pythonLiteral } from '../shared/python.js';
import { basicTags } from '../shared/sgr.js';
import { longName } from '../shared/text.js';

const literal = (text: string): string => pythonLiteral(text, /\\|[^ -~]/gu);

export const raw = /* @__PURE__ */ defineFormat({
  name: 'Raw tokens',
  aliases: ['raw', 'tokens'],
  filenames: ['*.raw'],
  options: { error_color: { type: 'string', default: '', description: 'The colour of errors.' } },
  prepare({ error_color }) {
    const errorTags = basicTags(readColor('error_color', error_color));
    return (tokens) =>
      Array.from(tokens, ({ type, value }) => {
        const [open, close] = isTokenType(type, 'Error') ? errorTags : NO_TAGS;
        return `${open}Token.${longName(type)}\t${literal(value)}${close}\n`;
      }).join('');
  },
});
