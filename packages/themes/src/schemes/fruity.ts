import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const fruity = (): ThemeDefinition => ({
  name: 'fruity',
  credit: 'The fruity style of Pygments',
  background: '#111111',
  foreground: '#ffffff',
  highlight: '#333333',
  styles: table(`
    w: #888888
    k nt: bold #fb660a
    kp nv: #fb660a
    kt: bold #cdcaa9
    na nf: bold #ff0086
    no s: #0086d2
    m: bold #0086f7
    c: italic #008800 bg:#0f140f
    cp: bold italic #ff0007 bg:#0f140f
    ge gs ges:
    gh gu: bold
    go: #444444 bg:#222222
  `),
});
