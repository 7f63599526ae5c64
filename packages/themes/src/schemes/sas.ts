import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const sas = (): ThemeDefinition => ({
  name: 'sas',
  credit: 'After the SAS program editor, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    w: #bbbbbb
    err: #a61717 bg:#e3d2d2
    x: bg:#ffffe0
    k nb g gs ges: #2c2cff
    kc nv: bold #2c2cff
    kr: bold #353580
    nf: bold italic
    s: #800080
    m: bold #2c8553
    c: italic #008800
    ge: #008800
    gr: #d30202
  `),
});
