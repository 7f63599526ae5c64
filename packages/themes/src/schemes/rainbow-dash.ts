import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const rainbowDash = (): ThemeDefinition => ({
  name: 'rainbow_dash',
  credit: 'The rainbow_dash style of Pygments',
  foreground: '#4d4d4d',
  highlight: '#ffffcc',
  styles: table(`
    w: #cbcbcb
    err: #ffffff bg:#cc0000
    k nt ow gh gp gu: bold #2c5dcd
    kp o: #2c5dcd
    kt nb ni ne m: bold #5918bb
    na: italic #2c5dcd
    nc: underline
    no sx: #318495
    nd nf: bold #ff8000
    s: #00cc66
    sd: italic #00cc66
    se ss: bold #c5060b
    c: italic #0080ff
    cp: #0080ff
    cs: bold italic #0080ff
    gd: bg:#ffcccc border:#c5060b
    gr: #ff0000
    gi: bg:#ccffcc border:#00cc00
    go: #aaaaaa
    gt: #c5060b
  `),
});
