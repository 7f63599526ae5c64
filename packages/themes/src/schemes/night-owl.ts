import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const nightOwl = (): ThemeDefinition => ({
  name: 'night-owl',
  credit: 'Night Owl by Sarah Drasner, as in Pygments',
  background: '#011627',
  foreground: '#d6deeb',
  highlight: '#1d3b53',
  styles: table(`
    c sd: italic #637777
    k ow: italic #c792ea
    kt cp: italic #7fdbca
    o nb fm py sa si sr ss: #7fdbca
    bp: italic #82aaff
    na nc vc vi se: #ecc48d
    no ni vg m: #f78c6c
    nd nf: #82aaff
    nt: #ff869a
    s gi: #addb67
    err ne gd gr gt: #ef5350
    gh: bold #82aaff
    gp gu: bold #7fdbca
    go: #637777

    Name.Parameter: #d7dbe0
    Name.Call Keyword.Call Name.Option: #82aaff
    Name.Key Keyword.Self Name.Self: #7fdbca
    Keyword.Property: #80cbc4
    Keyword.Named: #ecc48d
    Name.Component: #f78c6c
    Name.Argument Name.Value: #addb67
    Punctuation.Arrow Operator.Arrow: #c792ea
  `),
});
