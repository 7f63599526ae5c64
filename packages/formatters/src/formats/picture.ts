// The image formats, as far as SVG. `fencelight/node` turns that into pixels.
import { type FilterToken, OptionError, type OptionValues, quote } from '@fencelight/core';
import { parseColor, type Theme } from '@fencelight/themes';
import { defineFormat, type Formatter, type Render } from '../formatter.js';
import { HL_LINES, LINENOSTART, LINENOSTEP, lineTest } from '../shared/options.js';
import { escapeXml, expandTabs, lines } from '../shared/text.js';
import { ADVANCE, columns, svg } from './svg.js';

/** The names are Pygments'. */
const OPTIONS = {
  font_name: { type: 'string', default: '', description: 'The font, which should be monospace.' },
  font_size: { type: 'integer', default: 14, min: 1, max: 512, description: 'The font size in pixels.' },
  line_pad: { type: 'integer', default: 2, min: 0, description: 'The space between lines.' },
  image_pad: { type: 'integer', default: 10, min: 0, description: 'The space at each edge.' },
  line_numbers: { type: 'boolean', default: true, description: 'Number the lines.' },
  line_number_start: LINENOSTART,
  line_number_step: LINENOSTEP,
  line_number_bg: { type: 'string', description: 'The colour behind the numbers.' },
  line_number_fg: { type: 'string', description: 'The colour of the numbers.' },
  line_number_chars: {
    type: 'integer',
    default: 2,
    min: 0,
    description: 'The least number of digits to have room for.',
  },
  line_number_bold: { type: 'boolean', default: false, description: 'Write the numbers in bold.' },
  line_number_italic: { type: 'boolean', default: false, description: 'Write the numbers in italics.' },
  line_number_separator: { type: 'boolean', default: true, description: 'Draw a line after the numbers.' },
  line_number_pad: { type: 'integer', default: 6, min: 0, description: 'The space on each side of that line.' },
  hl_lines: HL_LINES,
  hl_color: { type: 'string', description: 'The colour of highlighted lines.' },
  scale: { type: 'integer', default: 1, min: 1, max: 8, description: 'Multiplies all sizes, for dense screens.' },
} as const;

type PictureOptions = OptionValues<typeof OPTIONS>;

const FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace";

function readColor(
  options: PictureOptions,
  name: 'line_number_bg' | 'line_number_fg' | 'hl_color',
  usual: string,
): string {
  const color = parseColor(options[name] ?? usual);
  if (color) return color;
  throw new OptionError(`The option "${name}" takes a colour such as #5e5e5e, not ${quote(options[name])}.`);
}

const rect = (x: number, y: number, width: number, height: number, fill: string): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;

function draw(options: PictureOptions, theme: Theme): Render {
  const { font_size: size, image_pad: pad, line_number_start: first, line_number_pad: gap, scale } = options;
  const gutterColor = readColor(options, 'line_number_bg', theme.background);
  const numberColor = readColor(options, 'line_number_fg', theme.muted);
  const markColor = readColor(options, 'hl_color', theme.marks.highlight);
  const isMarked = lineTest(options.hl_lines);
  const font = escapeXml(options.font_name ? `'${options.font_name.replace(/['\\]/g, '')}', ${FONTS}` : FONTS);
  const numberFont = `font-weight="${options.line_number_bold ? 'bold' : 'normal'}" font-style="${options.line_number_italic ? 'italic' : 'normal'}"`;
  const step = Math.ceil(size * 1.2) + options.line_pad;
  const baseline = pad + Math.round(step / 2 + size * 0.35);
  const widthOf = (characters: number): number => Math.ceil(characters * size * ADVANCE);

  return (given: Iterable<FilterToken>) => {
    const tokens = expandTabs(given);
    const rows = lines(tokens.map(({ value }) => value).join('')).map((_, i) => i);
    const digits = Math.max(options.line_number_chars, String(first + rows.length - 1).length);
    const gutter = options.line_numbers ? pad + widthOf(digits) + gap : 0;
    const left = options.line_numbers ? gutter + gap + 1 : pad;
    const width = Math.max(1, left + widthOf(columns(tokens)) + pad);
    const height = Math.max(1, rows.length * step + 2 * pad);
    const marks = rows.filter((i) => isMarked(i + 1)).map((i) => rect(gutter, pad + i * step, width, step, markColor));
    const numbers = rows
      .filter((i) => options.line_numbers && (first + i) % options.line_number_step === 0)
      .map((i) => `<text x="${gutter - gap}" y="${baseline + i * step}">${first + i}</text>`);
    const code = svg
      .withOptions({ style: theme })
      .withOptions({ nowrap: true, xoffset: left, yoffset: baseline, ystep: step });
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width * scale}" height="${height * scale}" viewBox="0 0 ${width} ${height}">
${rect(0, 0, width, height, theme.background)}${rect(0, 0, gutter, height, gutterColor)}${marks.join('')}
${options.line_numbers && options.line_number_separator ? rect(gutter, 0, 1, height, numberColor) : ''}
<g font-family="${font}" font-size="${size}" fill="${theme.foreground}">
<g text-anchor="end" fill="${numberColor}" ${numberFont}>${numbers.join('')}</g>
${code.format(tokens)}</g>
</svg>
`;
  };
}

const KINDS = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'bmp'] as const;

/** The options of an image, with the kind of its file. */
export const pictureOptions = (kind: (typeof KINDS)[number]) =>
  ({
    image_format: { type: 'choice', choices: KINDS, default: kind, description: 'The kind of file.' },
    ...OPTIONS,
  }) as const;

export function definePicture(kind: (typeof KINDS)[number], aliases: string[], filenames: string[]): Formatter {
  return defineFormat({ name: kind.toUpperCase(), aliases, filenames, options: pictureOptions(kind), prepare: draw });
}
