import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const borland = (): ThemeDefinition => ({
  name: 'borland',
  credit: 'After Borland’s IDEs, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: #a61717 bg:#e3d2d2
    k nt: bold #000080
    na: #ff0000
    s m: #0000ff
    sc: #800080
    ow: bold
    c: italic #008800
    cp: #008080
    cs: bold #008800
    gd: #000000 bg:#ffdddd
    gr gt: #aa0000
    gh: #999999
    gi: #000000 bg:#ddffdd
    go: #888888
    gp: #555555
    gu: #aaaaaa
  `),
});
