import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const autumn = (): ThemeDefinition => ({
  name: 'autumn',
  credit: 'The autumn style of Pygments',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: #ff0000 bg:#ffaaaa
    k ss ow: #0000aa
    kt nb: #00aaaa
    na: #1e90ff
    nc: underline #00aa00
    no nv gd gr gt: #aa0000
    nd go: #888888
    ni: bold #880000
    nf gi: #00aa00
    nn: underline #00aaaa
    nt: bold #1e90ff
    s: #aa5500
    sr m: #009999
    c: italic #aaaaaa
    cp: #4c8317
    cs: italic #0000aa
    gh: bold #000080
    gp: #555555
    gu: bold #800080
  `),
});
