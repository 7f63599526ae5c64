import { defineFormat } from '../formatter.js';
import { LINENOS, LINENOSTART } from '../shared/options.js';
import { consolePainter, themeTags } from '../shared/sgr.js';

/** From 16 on, xterm's palette is a cube of six levels and then 24 greys. Users redefine the first 16. */
function paletteColor(index: number): number[] {
  if (index >= 232) return Array(3).fill(8 + 10 * (index - 232));
  return [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6).map((level) => level && 55 + 40 * level);
}

function nearest(rgb: number[]): number {
  const distances = Array.from({ length: 240 }, (_, i) =>
    Math.hypot(...paletteColor(16 + i).map((value, channel) => value - rgb[channel])),
  );
  return 16 + distances.indexOf(Math.min(...distances));
}

export const terminal256 = /* @__PURE__ */ defineFormat({
  name: 'Terminal256',
  aliases: ['terminal256', 'console256', '256'],
  options: { linenos: LINENOS, linenostart: LINENOSTART },
  prepare: (numbering, theme) =>
    consolePainter(
      themeTags(theme, (rgb) => `5;${nearest(rgb)}`),
      numbering,
    ),
});
