import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const oneDark = (): ThemeDefinition => ({
  name: 'one-dark',
  credit: 'One Dark, from the Atom editor',
  background: '#282c34',
  foreground: '#abb2bf',
  highlight: '#3e4451',
  styles: table(`
    c go: italic #7f848e
    k ow cp si gp: #c678dd
    kt nb nc ne nn: #e5c07b
    nd nf: #61afef
    nt nv py gd gr gt: #e06c75
    l gi: #98c379
    kc na no m: #d19a66
    o fm se sr: #56b6c2
    gh gu: bold #e06c75

    Name.Parameter Comment.Parameter: italic #e17079
    Name.Property Name.Key Keyword.Unit: #e17079
    Name.Call Keyword.Call: #61afef
    Name.Constant Name.Option String.Set String.Quantifier: #d19a66
    String.Escape: #56b6c2
    Name.Argument Name.Value: #98c379
    Name.Object Name.Component Name.Base Keyword.Self Name.Self Comment.Type String.Type String.Class: #e5c07b
    Name.Modifier Name.Special Punctuation.Embed Punctuation.Arrow Operator.Arrow Comment.Tag String.Tag String.Anchor: #c678dd
    Keyword.Property Operator.Separator Operator.Bracket Operator.Dot Operator.Tag Keyword.Bracket:
  `),
});
