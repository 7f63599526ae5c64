import { isTokenType } from '@fencelight/core';
import { defineFormat } from '../formatter.js';
import { readColor } from '../shared/console.js';
import { NO_TAGS } from '../shared/paint.js';
import { basicTags } from '../shared/sgr.js';
import { hex, longName } from '../shared/text.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\t': 't', '\r': 'r', '\\': '\\' };

function pythonEscape(character: string): string {
  const [letter, digits] = character.length > 1 ? ['U', 8] : character > '\xff' ? ['u', 4] : ['x', 2];
  return `\\${ESCAPES[character] ?? letter + hex(character, digits).toLowerCase()}`;
}

/** A Python string literal in ASCII. */
function literal(text: string): string {
  const escaped = text.replace(/\\|[^ -~]/gu, pythonEscape);
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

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
