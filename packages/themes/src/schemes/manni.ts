import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const manni = (): ThemeDefinition => ({
  name: 'manni',
  credit: 'The manni style of Pygments',
  background: '#f0f3f3',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: #aa0000 bg:#ffaaaa
    k: bold #006699
    kp: #006699
    kt: bold #007788
    na: #330099
    nb: #336666
    nc: bold #00aa88
    no: #336600
    nd nl: #9999ff
    ni: bold #999999
    ne: bold #cc0000
    nf: #cc00ff
    nn: bold #00ccff
    nt: bold #330099
    nv: #003333
    s: #cc3300
    sd: italic #cc3300
    se: bold #cc3300
    si: #aa0000
    sr: #33aaaa
    ss: #ffcc33
    m: #ff6600
    o: #555555
    ow: bold #000000
    c: italic #0099ff
    cp: #009999
    cs: bold italic #0099ff
    gd: bg:#ffcccc border:#cc0000
    gr: #ff0000
    gh gu: bold #003300
    gi: bg:#ccffcc border:#00cc00
    go: #aaaaaa
    gp: bold #000099
    gt: #99cc66
  `),
});
