import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const arduino = (): ThemeDefinition => ({
  name: 'arduino',
  credit: 'The Arduino IDE’s colours, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    err: #a61717
    k nb nx o cp: #728e00
    kc kp kr kt: #00979d
    n: #434f54
    nf: #d35400
    s: #7f8c8d
    m: #8a7b52
    c: #95a5a6
    ge gs ges:
  `),
});
