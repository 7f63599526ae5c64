import { channels } from '@fencelight/themes';
import { defineFormat } from '../formatter.js';
import { HL_LINES, LINENOS, LINENOSTART, LINENOSTEP, lineTest, matchOption } from '../shared/options.js';
import { NO_TAGS, painter } from '../shared/paint.js';
import { lines, visible } from '../shared/text.js';

/** RTF counts in signed UTF-16 code units, each followed by a stand-in for old readers. */
function encode(text: string): string {
  return visible(text)
    .replace(/[\\{}]/g, '\\$&')
    .replaceAll('\t', '\\tab ')
    .replace(/[^\0-~]/g, (unit) => `\\u${(unit.charCodeAt(0) << 16) >> 16}?`);
}

const readHex = (name: string, value: string): string =>
  `#${matchOption(name, value, /^#?([\da-f]{6})$/i, 'a colour such as 5e5e5e')[1]}`;

export const rtf = /* @__PURE__ */ defineFormat({
  name: 'RTF',
  aliases: ['rtf'],
  filenames: ['*.rtf'],
  options: {
    fontface: { type: 'string', default: 'Courier New', description: 'The font.' },
    fontsize: { type: 'integer', default: 24, min: 1, description: 'The font size in half points.' },
    linenos: LINENOS,
    linenostart: LINENOSTART,
    linenostep: LINENOSTEP,
    lineno_fontsize: { type: 'integer', min: 1, description: 'The font size of line numbers.' },
    lineno_padding: { type: 'integer', default: 2, min: 0, max: 64, description: 'Spaces after line numbers.' },
    lineno_color: { type: 'string', description: 'The colour of line numbers.' },
    hl_lines: HL_LINES,
    hl_color: { type: 'string', description: 'The colour of highlighted lines.' },
    hl_linenostart: { type: 'boolean', default: false, description: 'Count hl_lines from linenostart.' },
  },
  prepare(options, theme) {
    const { fontsize, linenostart } = options;
    const numberColor = readHex('lineno_color', options.lineno_color ?? theme.muted);
    const markColor = readHex('hl_color', options.hl_color ?? theme.marks.highlight);
    const isMarked = lineTest(options.hl_lines);
    // A semicolon ends an entry of the font table.
    const font = `{\\fonttbl{\\f0\\fmodern\\fprq1\\fcharset0 ${encode(options.fontface.replace(/[;\n]/g, ' '))};}}`;
    return (tokens) => {
      const colors: string[] = [];
      const colored = (word: string, color?: string): string =>
        color ? `\\${word}${colors.indexOf(color) + 1 || colors.push(color)}` : '';
      const paint = painter((type) => {
        const { color, background, border, bold, italic, underline } = theme.style(type);
        const words = [
          colored('cf', color),
          colored('chcbpat', background),
          border && `\\chbrdr\\brdrs${colored('brdrcf', border)}`,
          bold && '\\b',
          italic && '\\i',
          underline && '\\ul',
        ]
          .filter(Boolean)
          .join('');
        return words ? [`{${words} `, '}'] : NO_TAGS;
      }, encode);
      const paragraphs = lines(paint(tokens)).map((line, i, all) => {
        const number = linenostart + i;
        const label =
          String(number % options.linenostep ? '' : number).padStart(`${linenostart + all.length - 1}`.length) +
          ' '.repeat(options.lineno_padding);
        const gutter = options.linenos
          ? `{\\fs${options.lineno_fontsize ?? fontsize}${colored('cf', numberColor)} ${label}}`
          : '';
        const shade = isMarked(options.hl_linenostart ? number : i + 1)
          ? markColor
          : theme.dark
            ? theme.background
            : undefined;
        return `\\pard${colored('cbpat', shade)} ${gutter}${line}\\par\n`;
      });
      const start = `\\f0\\fs${fontsize}${colored('cf', theme.foreground)}\n`;
      const table = colors.map(channels).map(([red, green, blue]) => `\\red${red}\\green${green}\\blue${blue};`);
      return `{\\rtf1\\ansi\\uc1\\deff0${font}\n{\\colortbl;${table.join('')}}\n${start}${paragraphs.join('')}}\n`;
    };
  },
});
