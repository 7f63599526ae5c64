import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const zenburn = (): ThemeDefinition => ({
  name: 'zenburn',
  credit: 'Zenburn by Jani Nurminen, as in Pygments',
  background: '#3f3f3f',
  foreground: '#dcdccc',
  highlight: '#484848',
  styles: table(`
    err: bold #e37170
    k: #efdcbc
    kc no: #dca3a3
    kd kn: #f0dfaf
    kt: bold #dfdfbf
    na nb nc nf: #efef8f
    bp:
    ni: #cfbfaf
    ne: bold #c3bf9f
    nt: bold #e89393
    l: #9fafaf
    s: #cc9393
    sd: #7f9f7f
    si: bold #dca3a3
    m: #8cd0d3
    mf: #c0bed1
    o p: #f0efd0
    c: italic #7f9f7f
    cp: bold italic #dfaf8f
    cpf: italic #cc9393
    cs: bold italic #dfdfdf
    g gs ges: bold #ecbcbc
    gd: bold #c3bf9f bg:#313c36
    ge: bold #ffffff
    gh gu: bold #efefef
    gi: bold #709080 bg:#313c36
    go: bold #5b605e
    gt: bold #80d4aa bg:#2f2f2f
  `),
});
