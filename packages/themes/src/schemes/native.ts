import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const native = (): ThemeDefinition => ({
  name: 'native',
  credit: 'After Vim’s native theme, as in Pygments',
  background: '#202020',
  foreground: '#d0d0d0',
  highlight: '#404040',
  styles: table(`
    w: #666666
    err: #a61717 bg:#e3d2d2
    k nt ow: bold #6ebf26
    kp: #6ebf26
    na ne: #bbbbbb
    nb: #2fbccd
    nc nn: underline #71adff
    no nv: #40ffff
    nd sx: #ffa500
    nf: #71adff
    s: #ed9d13
    m: #51b2fd
    c: italic #ababab
    cp: bold #ff3a3a
    cs: bold #e50808 bg:#520000
    gd gr gt: #ff3a3a
    gh: bold #ffffff
    gi: #589819
    go: #cccccc
    gp: #aaaaaa
    gu: underline #ffffff
  `),
});
