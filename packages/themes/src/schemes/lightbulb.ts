import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const lightbulb = (): ThemeDefinition => ({
  name: 'lightbulb',
  credit: 'After the Lightbulb theme for VS Code, as in Pygments',
  background: '#1d2331',
  foreground: '#d4d2c8',
  highlight: '#6e7681',
  styles: table(`
    err gr gt: #f88f7f
    k o: #ffad66
    kt nc ne: #73d0ff
    na nb no nf py: #ffd173
    bp nt: #5ccfe6
    nd: bold italic #7e8aa1
    ni se si sx sr: #95e6cb
    l: #d5ff80
    sa: #f29e74
    sd c go: #7e8aa1
    ss m: #dfbfff
    ch: italic #f88f7f
    cp: bold #ffad66
    cs: italic #7e8aa1
    gd: #f88f7f bg:#3d1e20
    gi: #6ad4af bg:#19362c
    ges:
  `),
});
