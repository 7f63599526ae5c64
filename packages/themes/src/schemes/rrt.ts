import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const rrt = (): ThemeDefinition => ({
  name: 'rrt',
  credit: 'The rrt style of Pygments',
  background: '#000000',
  foreground: '#dddddd',
  highlight: '#0000ff',
  styles: table(`
    k ow: #ff0000
    kt: #ee82ee
    no nt: #7fffd4
    ni nv: #eedd82
    nf gh gu: #ffff00
    s: #87ceeb
    m: #ff00ff
    c: #00ff00
    cp: #e5e5e5
    ge gs: #ffffff
    ges:
  `),
});
