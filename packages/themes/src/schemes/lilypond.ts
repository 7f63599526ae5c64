import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const lilypond = (): ThemeDefinition => ({
  name: 'lilypond',
  credit: 'The lilypond style of Pygments',
  highlight: '#ffffcc',
  styles: table(`
    k: bold
    s: #ab0909
    se: #c46c6c
    ss ge gs ges:
    m: #976806
    c: italic #a3aab2
  `),
});
