import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const xcode = (): ThemeDefinition => ({
  name: 'xcode',
  credit: 'Xcode’s colours, as in Pygments',
  highlight: '#ffffcc',
  styles: table(`
    c gi: #177500
    cp: #633820
    k nb nt: #a90d91
    na: #836c28
    bp: #5b269a
    nc: #3f6e75
    l: #1c01ce
    s gd: #c41a16
    sc: #2300ce
    gh gp gu: bold

    Name.Property Name.Call Name.Command Name.Constant Keyword.Call: #326d74
    Name.Component Name.Base Comment.Type String.Type String.Class: #3f6e75
    Name.Option: #836c28
    Comment.Tag String.Tag: bold #177500
  `),
});
