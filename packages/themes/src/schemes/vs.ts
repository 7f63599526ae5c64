import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const vs = (): ThemeDefinition => ({
  name: 'vs',
  credit: 'Visual Studio’s colours, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    err: border:#ff0000
    c gi: #008000
    k ow cp: #0000ff
    kt nc: #2b91af
    s gd: #a31515
    gh gp gu: bold

    Name.Parameter Comment.Parameter: #1f377f
    Name.Call Name.Command Keyword.Call: #74531f
    Keyword.Control: #8f08c4
    Name.Key Name.Option: #2e75b6
    Name.Argument Name.Value: #a31515
    Keyword.Property: #e50000
    Name.Component Name.Base Comment.Type String.Type String.Class: #267f99
    Comment.Tag String.Tag Name.Modifier: #0000ff
  `),
});
