import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const dracula = (): ThemeDefinition => ({
  name: 'dracula',
  credit: 'Dracula by Zeno Rocha',
  background: '#282a36',
  foreground: '#f8f8f2',
  highlight: '#44475a',
  styles: table(`
    c go: #6272a4
    k o nt cp se si gp: #ff79c6
    kt nb nc ne nn: #8be9fd
    na nd nf gi: #50fa7b
    kc no m: #bd93f9
    bp: italic #bd93f9
    nl nv: #ffb86c
    l: #f1fa8c
    err sr gd gr gt: #ff5555
    gh gu: bold #bd93f9

    Name.Parameter Comment.Parameter: italic #ffb86c
    Name.Call Keyword.Call Name.Selector: #50fa7b
    Name.Constant Name.Option: #bd93f9
    Keyword.Self Name.Self: italic #bd93f9
    Name.Argument Name.Value: #f1fa8c
    Name.Key Keyword.Property String.Set: #8be9fd
    Name.Component Name.Base Comment.Type String.Type String.Class: italic #8be9fd
    Name.Modifier Name.Special Punctuation.Embed Punctuation.Spread Keyword.Unit Punctuation.Arrow Operator.Arrow Comment.Tag String.Tag String.Anchor String.Escape String.Quantifier: #ff79c6
    String.Group: #ffb86c
    Name.Attribute.Property Name.Variable.Property Operator.Bracket Operator.Dot Operator.Tag Keyword.Bracket:
  `),
});
