import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const inkpot = (): ThemeDefinition => ({
  name: 'inkpot',
  credit: 'Inkpot by Ciaran McCreesh, as in Pygments',
  background: '#1e1e27',
  foreground: '#cfbfad',
  styles: table(`
    w: #434357
    err: #ffffff bg:#6e2e2e
    k nb nl cs: #808bed
    kt nc: #ff8bff
    bp: #ffff00
    no nd cp: #409090
    ne nn gr: #ff0000
    nf: #c080d0
    s cpf: #ffcd8b bg:#404040
    sd: #808bed bg:#404040
    m: #f0ad6d
    o: #666666
    c: #cd8b00
    gd: #a00000
    gh gp: bold #000080
    gi: #00a000
    go: #888888
    gu: bold #800080
    gt: #0044dd
  `),
});
