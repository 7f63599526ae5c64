import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const lovelace = (): ThemeDefinition => ({
  name: 'lovelace',
  credit: 'The style of the Lovelace learning environment, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    w: #a89028
    err: bg:#a848a8
    k nt gt: #2838b0
    kc: italic #444444
    kd kt: italic #2838b0
    na nb gi: #388038
    bp: italic #388038
    nc nd: #287088
    no fm vm dl: #b85820
    ni se: #709030
    ne vg: #908828
    nf: #785840
    nl nn cp: #289870
    nv: #b04040
    s: #b83838
    sa m gp gu: #444444
    sc sx sr ow: #a848a8
    sd: italic #b85820
    si: underline #b83838
    o gh go: #666666
    p: #888888
    c: italic #888888
    ch: italic #287088
    gd gr: #c02828
  `),
});
