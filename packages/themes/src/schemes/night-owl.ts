import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const nightOwl = (): ThemeDefinition => ({
  name: 'night-owl',
  credit: 'Night Owl by Sarah Drasner',
  background: '#011627',
  foreground: '#d6deeb',
  highlight: '#1d3b53',
  styles: table(`
    c go: italic #637777
    k ow cp nd gp: italic #c792ea
    o: #c792ea
    kc: #ff5874
    kt nb na nv: #c5e478
    bp: #7fdbca
    nc ne nn: #ffcb8b
    nf no Name.Call Keyword.Call: #82aaff
    nt: #caece6
    l cpf: #ecc48d
    m se: #f78c6c
    si: #d3423e
    sr: #5ca7e4
    err gd gr gt: #ef5350
    gi: #c5e478
    gh gu: bold #82b1ff

    Name.Parameter: #d7dbe0
    Name.Property: #baebe2
    Name.Key Keyword.Self Name.Self: #7fdbca
    Keyword.Property: #80cbc4
    Keyword.Named: #ffcb8b
    Name.Component: #f78c6c
    Name.Option Name.Constant: #82aaff
    Name.Argument Name.Value: #ecc48d
    Punctuation.Arrow Operator.Arrow: #c792ea
    String.Quote: #d9f5dd
  `),
});
