import type { FilterToken } from '@fencelight/core';
import { defineFormat } from '../formatter.js';
import { BASE_SIZE, toPixels } from '../shared/font-size.js';
import { LINENOS, LINENOSTART, LINENOSTEP, NOWRAP } from '../shared/options.js';
import { NO_TAGS, painter } from '../shared/paint.js';
import { escapeXml, expandTabs, lines } from '../shared/text.js';

/** A little over the width of a character in the usual monospace fonts, in ems. */
export const ADVANCE = 0.62;
/** The pixels that a line has room for at least, unless the font size is given in pixels. */
const USUAL_SIZE = 20;

/** The columns of the longest line. East Asian characters and emoji take two. */
export function columns(tokens: FilterToken[]): number {
  const text = tokens.map(({ value }) => value).join('');
  return lines(text.replace(/[\u2e80-\ud7ff\uf900-\uffef]/g, '..')).reduce(
    (most, line) => Math.max(most, line.length),
    0,
  );
}

export const svg = /* @__PURE__ */ defineFormat({
  name: 'SVG',
  aliases: ['svg'],
  filenames: ['*.svg'],
  options: {
    nowrap: NOWRAP,
    fontfamily: { type: 'string', default: 'monospace', description: 'The font.' },
    fontsize: { type: 'string', default: '14px', description: 'The font size.' },
    linenos: LINENOS,
    linenostart: LINENOSTART,
    linenostep: LINENOSTEP,
    linenowidth: { type: 'integer', min: 0, description: 'The width of line numbers.' },
    xoffset: { type: 'integer', default: 0, description: 'The x of the first line.' },
    yoffset: { type: 'integer', description: 'The y of the first line.' },
    ystep: { type: 'integer', min: 0, description: 'The height of a line.' },
    spacehack: { type: 'boolean', default: true, description: 'Write spaces as no-break spaces.' },
  },
  prepare(options, theme) {
    const size = toPixels(options.fontsize) ?? USUAL_SIZE;
    const isPixels = /^[\d.]+\s*(?:px)?$/.test(options.fontsize);
    const room = isPixels ? size : Math.max(USUAL_SIZE, Math.ceil(size));
    // Inside a page, a relative size would follow the page's, and outgrow the image.
    const base = isPixels ? '' : ` font-size="${BASE_SIZE}px"`;
    const { xoffset, yoffset = room, ystep = room + 5, linenowidth = 3 * ystep, linenos } = options;
    const x = xoffset + (linenos ? linenowidth + ystep : 0);
    const paint = painter(
      (type) => {
        const { color, bold, italic, underline } = theme.style(type);
        const attributes = [
          color && `fill="${color}"`,
          bold && 'font-weight="bold"',
          italic && 'font-style="italic"',
          underline && 'text-decoration="underline"',
        ]
          .filter(Boolean)
          .join(' ');
        return attributes ? [`<tspan ${attributes}>`, '</tspan>'] : NO_TAGS;
      },
      (text) => (options.spacehack ? escapeXml(text).replaceAll(' ', '&#160;') : escapeXml(text)),
    );
    return (given) => {
      const tokens = expandTabs(given);
      const rows = lines(paint(tokens)).map((line, i) => {
        const y = yoffset + i * ystep;
        const number = options.linenostart + i;
        const gutter =
          linenos && number % options.linenostep === 0
            ? `<text x="${xoffset + linenowidth}" y="${y}" text-anchor="end" fill="${theme.muted}">${number}</text>`
            : '';
        return `${gutter}<text x="${x}" y="${y}" xml:space="preserve">${line}</text>\n`;
      });
      if (options.nowrap) return rows.join('');
      const width = Math.max(1, Math.ceil(x + (columns(tokens) + 1) * size * ADVANCE));
      const height = Math.max(1, Math.ceil(yoffset + (rows.length - 1) * ystep + size / 2));
      return `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"${base}>
<rect width="100%" height="100%" fill="${theme.background}"/>
<g font-family="${escapeXml(options.fontfamily)}" font-size="${escapeXml(options.fontsize)}" fill="${theme.foreground}">
${rows.join('')}</g>
</svg>
`;
    };
  },
});
