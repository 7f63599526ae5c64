import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const pastie = (): ThemeDefinition => ({
  name: 'pastie',
  credit: 'After Pastie, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: #a61717 bg:#e3d2d2
    k: bold #008800
    kp ow: #008800
    kt: bold #888888
    na nv: #336699
    nb: #003388
    nc ne nn nt: bold #bb0066
    no: bold #003366
    nd gp: #555555
    nf: bold #0066bb
    py: bold #336699
    nl: italic #336699
    vg: #dd7700
    vi: #3333bb
    s: #dd2200 bg:#fff0f0
    se: #0044dd bg:#fff0f0
    si: #3333bb bg:#fff0f0
    sx: #22bb22 bg:#f0fff0
    sr: #008800 bg:#fff0ff
    ss: #aa6600 bg:#fff0f0
    m: bold #0000dd
    c go: #888888
    cp: bold #cc0000
    cs: bold #cc0000 bg:#fff0f0
    gd: #000000 bg:#ffdddd
    gr gt: #aa0000
    gh: #333333
    gi: #000000 bg:#ddffdd
    gu: #666666
  `),
});
