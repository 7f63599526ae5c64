import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const coffee = (): ThemeDefinition => ({
  name: 'coffee',
  credit: 'The coffee style of Pygments, after Gruvbox',
  background: '#262220',
  foreground: '#ddd0c0',
  styles: table(`
    err se si sr ss cs gr gt: #af5f5f
    k: #919191
    kc kd kn nc: #875f5f
    kr: #b46276
    kt l: #af875f
    bp nt m: #87afaf
    no: #af8787
    nd nf sx cp: #fdd0c0
    ne: #877575
    py sa: #dfaf87
    s cpf: #c9b98f
    sd o: #878787
    c: #70757a
    ch: #8f9f9f
    gd: #bb6868
    gi: #849155
    ges:
  `),
});
