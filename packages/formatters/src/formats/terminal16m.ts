import { defineFormat } from '../formatter.js';
import { LINENOS, LINENOSTART } from '../shared/options.js';
import { consolePainter, themeTags } from '../shared/sgr.js';

export const terminal16m = /* @__PURE__ */ defineFormat({
  name: 'TerminalTrueColor',
  aliases: ['terminal16m', 'console16m', '16m'],
  options: { linenos: LINENOS, linenostart: LINENOSTART },
  prepare: (numbering, theme) =>
    consolePainter(
      themeTags(theme, (rgb) => `2;${rgb.join(';')}`),
      numbering,
    ),
});
