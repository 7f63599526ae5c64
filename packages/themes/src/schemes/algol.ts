import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const algol = (): ThemeDefinition => ({
  name: 'algol',
  credit: 'The algol style of Pygments',
  highlight: '#ffffcc',
  styles: table(`
    err: border:#ff0000
    k: bold underline
    kd: bold italic underline
    nb: bold italic
    nc no nf nn nv: bold italic #666666
    s: italic #666666
    ow: bold
    c: italic #888888
    cp cs: bold #888888
    ge gs ges:
  `),
});

export const algolNu = (): ThemeDefinition => ({
  name: 'algol_nu',
  credit: 'The algol_nu style of Pygments',
  highlight: '#ffffcc',
  styles: table(`
    err: border:#ff0000
    k ow: bold
    kd nb: bold italic
    nc no nf nn nv: bold italic #666666
    s: italic #666666
    c: italic #888888
    cp cs: bold #888888
    ge gs ges:
  `),
});
