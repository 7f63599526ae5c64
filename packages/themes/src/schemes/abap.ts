import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const abap = (): ThemeDefinition => ({
  name: 'abap',
  credit: 'The abap style of Pygments',
  highlight: '#ffffcc',
  styles: table(`
    err: #ff0000
    k ow: #0000ff
    n: #000000
    s: #55aa22
    m: #33aaff
    c: italic #888888
    ge gs ges:
  `),
});
