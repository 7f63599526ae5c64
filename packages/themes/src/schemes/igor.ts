import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const igor = (): ThemeDefinition => ({
  name: 'igor',
  credit: 'Igor Pro’s colours, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    k: #0000ff
    nc: #007575
    nd: #cc00a3
    nf: #c34e00
    s: #009c00
    c: italic #ff0000
    ge gs ges:
  `),
});
