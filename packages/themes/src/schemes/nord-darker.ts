import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const nordDarker = (): ThemeDefinition => ({
  name: 'nord-darker',
  credit: 'Nord by Sven Greb, as in Pygments',
  background: '#242933',
  foreground: '#d8dee9',
  highlight: '#3b4252',
  styles: table(`
    err ne gd gr gt: #bf616a
    k o: bold #81a1c1
    kp kt nb nt: #81a1c1
    na nc no nn: #8fbcbb
    nd ni: #d08770
    nf: #88c0d0
    s gi: #a3be8c
    sd: #616e87
    se sr: #ebcb8b
    m: #b48ead
    p: #eceff4
    c: italic #616e87
    cp: italic #5e81ac
    gh gu: bold #88c0d0
    gp: bold #616e88
    ges:
  `),
});
