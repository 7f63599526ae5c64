import type { FilterToken } from '@fencelight/core';
import { defineFormat } from '../formatter.js';
import { LINENOS, LINENOSTART, type Numbering } from '../shared/options.js';
import { nest, painter } from '../shared/paint.js';
import { expandTabs, hex, lines, visible } from '../shared/text.js';

/** The escape character, and those that groff would typeset as other glyphs. */
const GLYPHS: Record<string, string> = { '\\': 'rs', "'": 'aq', '`': 'ga', '^': 'ha', '~': 'ti' };

function encode(text: string): string {
  return visible(text).replace(/[-\\'`^~]|[^\0-~]/gu, (found) =>
    found === '-' ? "\\N'45'" : `\\[${GLYPHS[found] ?? `u${hex(found)}`}]`,
  );
}

/** Adds line numbers, and breaks lines after `wrap` characters. */
function* layOut(
  tokens: Iterable<FilterToken>,
  { linenos, linenostart }: Numbering,
  wrap: number,
): Generator<FilterToken> {
  let line = linenostart;
  let column = 0;
  for (const { type, value } of tokens) {
    for (const character of value) {
      if (linenos && column === 0) yield { type: 'Text', value: `${line++} `.padStart(5) };
      if (wrap && column && column % wrap === 0 && character !== '\n')
        yield { type: 'Text', value: linenos ? '\n     ' : '\n' };
      column = character === '\n' ? 0 : column + 1;
      yield { type, value: character };
    }
  }
}

export const groff = /* @__PURE__ */ defineFormat({
  name: 'groff',
  aliases: ['groff', 'troff', 'roff'],
  options: {
    monospaced: { type: 'boolean', default: true, description: 'Use a monospace font.' },
    linenos: LINENOS,
    linenostart: LINENOSTART,
    wrap: { type: 'integer', default: 0, min: 0, description: 'Wrap lines at this width.' },
  },
  prepare:
    ({ monospaced, wrap, ...numbering }, theme) =>
    (tokens) => {
      const font = (face: string): string => `\\f[${monospaced ? 'C' : ''}${face}]`;
      const colors = new Set<string>();
      const paint = painter((type) => {
        const { color, bold, italic } = theme.style(type);
        const face = (bold ? 'B' : '') + (italic ? 'I' : '');
        if (color) colors.add(`.defcolor ${color.slice(1)} rgb ${color}`);
        return nest(color && [`\\m[${color.slice(1)}]`, '\\m[]'], face && [font(face), font('R')]);
      }, encode);
      // After \&, a full stop starts no request.
      const body = lines(paint(layOut(expandTabs(tokens), numbering, wrap))).map((line) => `\\&${line}`);
      return [...colors, '.nf', monospaced ? '.ft CR' : '.ft R', ...body, '.ft R', '.fi', ''].join('\n');
    },
});
