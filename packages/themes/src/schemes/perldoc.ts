import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const perldoc = (): ThemeDefinition => ({
  name: 'perldoc',
  credit: 'After perldoc, as in Pygments',
  background: '#eeeedd',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: #a61717 bg:#e3d2d2
    k nt cs: bold #8b008b
    kt: bold #00688b
    na nb: #658b00
    nc ne: bold #008b45
    no nv: #00688b
    nd: #707a7c
    nf: #008b45
    nn: underline #008b45
    s: #cd5555
    sh: italic #1c7e71
    sx: #cb6c20
    sr: #1c7e71
    m: #b452cd
    ow: #8b008b
    c: #228b22
    cp: #1e889b
    gd gr gt: #aa0000
    gh: bold #000080
    gi: #00aa00
    go: #888888
    gp: #555555
    gu: bold #800080
  `),
});
