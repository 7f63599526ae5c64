import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const bw = (): ThemeDefinition => ({
  name: 'bw',
  credit: 'The bw style of Pygments',
  highlight: '#ffffcc',
  styles: table(`
    err: border:#ff0000
    k nc ni ne nn nt ow gh gp gu: bold
    kp kt cp:
    s c: italic
    se si: bold italic
  `),
});
