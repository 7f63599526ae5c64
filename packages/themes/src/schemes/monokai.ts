import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const monokai = (): ThemeDefinition => ({
  name: 'monokai',
  credit: 'Monokai by Wimer Hazenberg, as in Pygments',
  background: '#272822',
  foreground: '#f8f8f2',
  highlight: '#49483e',
  styles: table(`
    err: #ed007e bg:#1e0010
    c gu: #959077
    k no go: #66d9ef
    kn nt o gd: #ff4689
    na nc nd ne nf nx gi: #a6e22e
    l se: #ae81ff
    ld s: #e6db74
    gp: bold #ff4689

    Name.Parameter Comment.Parameter: italic #fd971f
    Keyword.Self Name.Self: #fd971f
    Keyword.Control Keyword.Modifier Keyword.Unit Name.Modifier Name.Special Keyword.Operator Punctuation.Spread String.Anchor String.Quantifier: #ff4689
    Name.Call Keyword.Call: #a6e22e
    Name.Other.Constant Name.Variable.Constant Name.Option String.Escape String.Set: #ae81ff
    Name.Argument Name.Value: #e6db74
    Name.Component Name.Base Punctuation.Arrow Operator.Arrow Comment.Tag String.Tag Comment.Type String.Type String.Class: #66d9ef
    Name.Property Name.Object Operator.Separator Operator.Bracket Operator.Dot Operator.Tag Keyword.Bracket:
  `),
});

/** Monokai’s hues at a middle lightness, which reads on white and on near-black. */
export const monokaiMini = (): ThemeDefinition => ({
  name: 'monokai-mini',
  credit: 'After Monokai by Wimer Hazenberg',
  transparent: true,
  styles: table(`
    c go: italic #7c7b70
    k ow nt gp gd gr: #ec2167
    kt nb nc: #16869b
    na nd nf gi: #5a8810
    s: #8d7a12
    kc m se: #8d5cf0
    gh gu: bold
  `),
});
