import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const staroffice = (): ThemeDefinition => ({
  name: 'staroffice',
  credit: 'After StarOffice, as in Pygments',
  foreground: '#000080',
  highlight: '#ffffcc',
  styles: table(`
    err: #800000
    n: #008000
    l: #ee0000
    c: #696969
    ge gs ges:
  `),
});
