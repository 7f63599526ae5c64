import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

function primer(name: string, palette: string): ThemeDefinition {
  const [background, foreground, muted, red, constant, string, purple, orange, green, removed, added] =
    palette.split(' ');
  return {
    name,
    credit: 'GitHub’s Primer colours',
    background,
    foreground,
    muted,
    styles: table(`
      c go gp: ${muted}
      k o cp gr gt: ${red}
      kc nb no na py m se gu: ${constant}
      l cpf: ${string}
      nd nf: ${purple}
      nc ne nn nv: ${orange}
      nt: ${green}
      gh: bold ${constant}
      gd: ${red} bg:${removed}
      gi: ${green} bg:${added}

      Name.Parameter Keyword.Named Comment.Type String.Type String.Class: ${orange}
      Name.Call Keyword.Call: ${purple}
      Name.Base Name.Constant Name.Option Name.Selector Keyword.Property Keyword.Self Name.Self String.Escape String.Set: ${constant}
      Name.Argument Name.Value: ${string}
      Name.Key Name.Component: ${green}
      Name.Modifier Name.Special Punctuation.Embed Punctuation.Spread Punctuation.Arrow Operator.Arrow Comment.Tag String.Tag String.Anchor String.Quantifier: ${red}
      Name.Field Name.Attribute.Property Operator.Separator Name.Variable.Property Operator.Bracket Operator.Dot Operator.Tag Keyword.Bracket Comment.Parameter:
    `),
  };
}

export const github = (): ThemeDefinition =>
  primer('github', '#ffffff #1f2328 #59636e #cf222e #0550ae #0a3069 #8250df #953800 #116329 #ffebe9 #dafbe1');
export const githubDark = (): ThemeDefinition =>
  primer('github-dark', '#0d1117 #e6edf3 #8b949e #ff7b72 #79c0ff #a5d6ff #d2a8ff #ffa657 #7ee787 #490202 #04260f');
