import { defineFormat } from '../formatter.js';
import { BG, COLORSCHEME, type ConsoleStyle, consoleStyles } from '../shared/console.js';
import { LINENOS, LINENOSTART } from '../shared/options.js';
import { NO_TAGS, type Tags } from '../shared/paint.js';
import { consolePainter } from '../shared/sgr.js';

/** IRC's number for each of a terminal's colours. Two digits, so that a digit of the text adds nothing. */
const CODES = '01 05 03 07 02 06 10 15 14 04 09 08 12 13 11 00';
const RESET = '\x0f';

function ircTags({ color, bold, underline }: ConsoleStyle): Tags {
  const open = (color < 0 ? '' : `\x03${CODES.split(' ')[color]}`) + (bold ? '\x02' : '') + (underline ? '\x1f' : '');
  return open ? [open, RESET] : NO_TAGS;
}

export const irc = /* @__PURE__ */ defineFormat({
  name: 'IRC',
  aliases: ['irc'],
  options: { bg: BG, colorscheme: COLORSCHEME, linenos: LINENOS, linenostart: LINENOSTART },
  prepare({ bg, colorscheme, ...numbering }) {
    const styleOf = consoleStyles(bg, colorscheme);
    const paint = consolePainter((type) => ircTags(styleOf(type)), numbering);
    // A comma after a colour would start a background, and a slash at a line's start a command.
    return (tokens) =>
      paint(tokens)
        .replace(/\x03\d\d(?=,)/g, '$&\x02\x02')
        .replace(/^\//gm, `${RESET}/`);
  },
});
