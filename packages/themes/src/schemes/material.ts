import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const material = (): ThemeDefinition => ({
  name: 'material',
  credit: 'Material Theme by Mattia Astorino, as in Pygments',
  background: '#263238',
  foreground: '#eeffff',
  highlight: '#2c3b41',
  styles: table(`
    esc kc kp bp ni nv si sr ss o p ge gu: #89ddff
    err nt gd gr gs gt: #ff5370
    k na sa: #bb80b3
    kn ow: italic #89ddff
    nb nd nf nl vm: #82aaff
    nc ne py nn gp ges: #ffcb6b
    l gh gi: #c3e88d
    dl se:
    sd c: italic #546e7a
    m: #f78c6c
    go: #546e7a
  `),
});
