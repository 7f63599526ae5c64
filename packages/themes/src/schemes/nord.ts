import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

export const nord = (): ThemeDefinition => ({
  name: 'nord',
  credit: 'Nord by Sven Greb',
  background: '#2e3440',
  foreground: '#d8dee9',
  highlight: '#3b4252',
  styles: table(`
    c: italic #616e87
    cp: #5e81ac
    k ow: bold #81a1c1
    kp kt nb nt o gp: #81a1c1
    na nc no nn: #8fbcbb
    nd ni: #d08770
    nf: #88c0d0
    s gi: #a3be8c
    se sr: #ebcb8b
    m: #b48ead
    p: #eceff4
    err ne gd gr gt: #bf616a
    gh gu: bold #88c0d0

    Name.Call Keyword.Call: #88c0d0
    Name.Key Keyword.Named Name.Component Name.Base Name.Selector Comment.Tag String.Tag Comment.Type String.Type String.Class String.Set: #8fbcbb
    String.Escape: #ebcb8b
    Name.Argument Name.Value Name.Option: #a3be8c
    Name.Modifier Keyword.Self Name.Self Punctuation.Arrow Operator.Arrow Punctuation.Tag String.Anchor String.Quantifier: #81a1c1
    Operator.Bracket Operator.Dot Keyword.Bracket String.Group: #eceff4
    Name.Attribute.Property Keyword.Property Comment.Parameter:
  `),
});
