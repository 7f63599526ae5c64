import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const friendlyGrayscale = (): ThemeDefinition => ({
  name: 'friendly_grayscale',
  credit: 'The friendly_grayscale style of Pygments',
  background: '#f0f0f0',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: border:#898989
    k ow: bold #575757
    kp nb ne sr cp: #575757
    kt: #4f4f4f
    na: #707070
    nc nn gp: bold #7e7e7e
    no: #a5a5a5
    nd: bold #555555
    ni: bold #848484
    nf: #3f3f3f
    nl: bold #363636
    nt: bold #3b3b3b
    nv: #9a9a9a
    s: #717171
    sd: italic #717171
    se: bold #717171
    si: italic #9f9f9f
    sx: #7e7e7e
    ss: #676767
    m go: #888888
    o: #666666
    c: italic #959595
    cs: #959595 bg:#f4f4f4
    gd: #545454
    gr: #898989
    gh: bold #373737
    gi: #7d7d7d
    gu: bold #5a5a5a
    gt: #6d6d6d
  `),
});
