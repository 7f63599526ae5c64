import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const murphy = (): ThemeDefinition => ({
  name: 'murphy',
  credit: 'Murphy’s style from CodeRay, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: #ff0000 bg:#ffaaaa
    k: bold #228899
    kp: bold #0088ff
    kt mi: bold #6666ff
    na: #000077
    nb: #007722
    nc: bold #ee99ee
    no nf: bold #55eedd
    nd: bold #555555
    ni: #880000
    ne: bold #ff0000
    nl: bold #997700
    nn: bold #0e84b5
    nt: #007700
    nv: #003366
    vc: #ccccff
    vg: #ff8844
    vi: #aaaaff
    s: bg:#e0e0ff
    sc: #8888ff
    sd: #dd4422
    se: bold #666666 bg:#e0e0ff
    si: bg:#eeeeee
    sx: #ff8888 bg:#e0e0ff
    sr: #000000 bg:#e0e0ff
    ss: #ffcc88
    m: bold #6600ee
    mh: bold #005588
    mo: bold #4400ee
    o: #333333
    ow: bold #000000
    c: italic #666666
    cp: #557799
    cs: bold italic #cc0000
    gd: #a00000
    gr: #ff0000
    gh: bold #000080
    gi: #00a000
    go: #888888
    gp: bold #c65d09
    gu: bold #800080
    gt: #0044dd
  `),
});
