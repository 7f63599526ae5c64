import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const paraisoDark = (): ThemeDefinition => ({
  name: 'paraiso-dark',
  credit: 'Paraíso by Jan T. Sott, as in Pygments',
  background: '#2f1e2e',
  foreground: '#e7e9db',
  highlight: '#4f424c',
  styles: table(`
    err no ne nv gd: #ef6155
    k: #815ba4
    kn nd nt o: #5bc4bf
    kt nc nn: #fec418
    na nf nx: #06b6ef
    l se si: #f99b15
    ld s gi: #48b685
    sc:
    sd c: #776e71
    gh: bold
    gp: bold #776e71
    gu: bold #5bc4bf
  `),
});

export const paraisoLight = (): ThemeDefinition => ({
  name: 'paraiso-light',
  credit: 'Paraíso by Jan T. Sott, as in Pygments',
  background: '#e7e9db',
  foreground: '#2f1e2e',
  highlight: '#a39e9b',
  styles: table(`
    err no ne nv gd: #ef6155
    k: #815ba4
    kn nd nt o: #5bc4bf
    kt nc nn: #fec418
    na nf nx: #06b6ef
    l se si: #f99b15
    ld s gi: #48b685
    sc:
    sd c: #8d8687
    gh: bold
    gp: bold #8d8687
    gu: bold #5bc4bf
  `),
});
