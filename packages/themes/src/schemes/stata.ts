import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const stataDark = (): ThemeDefinition => ({
  name: 'stata-dark',
  credit: 'After Stata’s do-file editor, as in Pygments',
  background: '#232629',
  foreground: '#cccccc',
  highlight: '#49483e',
  styles: table(`
    w: #bbbbbb
    err: #a61717 bg:#e3d2d2
    k: bold #7686bb
    nf: #6a6aff
    nx: #e2828e
    nv: bold #7ab4db
    vg: bold #be646c
    s: #51cc99
    m: #4fb8cc
    c: italic #777777
    ge gs ges:
    gp: #ffffff
  `),
});

export const stataLight = (): ThemeDefinition => ({
  name: 'stata-light',
  credit: 'After Stata’s do-file editor, as in Pygments',
  foreground: '#111111',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: #a61717 bg:#e3d2d2
    k: bold #353580
    nf m: #2c2cff
    nx: #be646c
    nv: bold #35baba
    vg: bold #b5565e
    s: #7a2424
    c: italic #008800
    ge gs ges:
  `),
});
