import { defineFormat } from '../formatter.js';
import { BG, COLORSCHEME, consoleStyles } from '../shared/console.js';
import { LINENOS, LINENOSTART } from '../shared/options.js';
import { basicTags, consolePainter } from '../shared/sgr.js';

export const terminal = /* @__PURE__ */ defineFormat({
  name: 'Terminal',
  aliases: ['terminal', 'console'],
  options: { bg: BG, colorscheme: COLORSCHEME, linenos: LINENOS, linenostart: LINENOSTART },
  prepare({ bg, colorscheme, ...numbering }) {
    const styleOf = consoleStyles(bg, colorscheme);
    return consolePainter((type) => basicTags(styleOf(type)), numbering);
  },
});
