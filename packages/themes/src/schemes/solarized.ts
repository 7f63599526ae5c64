import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

/** `accents` are those of roles: Solarized's hues, at a lightness that reaches WCAG AA. */
function solarized(name: string, palette: string, accents: string): ThemeDefinition {
  const [background, highlight, foreground, faint] = palette.split(' ');
  const [blue, orange, cyan, green] = accents.split(' ');
  return {
    name,
    credit: 'Solarized by Ethan Schoonover',
    background,
    foreground,
    highlight,
    styles: table(`
      c: italic ${faint}
      cp: #d33682
      k ow gi: #859900
      kn sr se: #cb4b16
      kt na: #b58900
      kc l: #2aa198
      nb nc no nd ni ne nf nl nn nt nv gp: #268bd2
      err gd gr gt: #dc322f
      gh gu: bold #6c71c4

      Name.Parameter Name.Property Name.Call Keyword.Call Keyword.Self Name.Self: ${blue}
      Name.Constant Name.Option Name.Component Comment.Type String.Type String.Class String.Set: ${orange}
      Name.Argument Name.Value: ${cyan}
      Name.Key Comment.Tag String.Tag String.Anchor String.Quantifier: ${green}
    `),
  };
}

export const solarizedLight = (): ThemeDefinition =>
  solarized('solarized-light', '#fdf6e3 #eee8d5 #657b83 #93a1a1', '#1f73b0 #c24715 #207c75 #677600');
export const solarizedDark = (): ThemeDefinition =>
  solarized('solarized-dark', '#002b36 #073642 #839496 #586e75', '#3995d7 #dc7348 #2aa198 #859900');
