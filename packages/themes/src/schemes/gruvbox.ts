import type { ThemeDefinition } from '../theme.js';
import { table } from './table.js';

/** `strong` is the green and the aqua of roles, dark enough for WCAG AA. */
function gruvbox(name: string, palette: string, strong: string): ThemeDefinition {
  const [background, highlight, foreground, red, green, yellow, blue, purple, aqua, orange] = palette.split(' ');
  const [strongGreen, strongAqua] = strong.split(' ');
  return {
    name,
    credit: 'Gruvbox by Pavel Pertsev',
    background,
    foreground,
    highlight,
    styles: table(`
      c: italic #928374
      err k ow nd ne gd gr gt: ${red}
      kt na: ${yellow}
      nb se gp: ${orange}
      nc nf nn nt cp: ${aqua}
      kc no m: ${purple}
      nv py: ${blue}
      l gi: ${green}
      gh gu: bold ${green}

      Name.Parameter Name.Property Comment.Parameter: ${blue}
      Name.Constant Name.Option Keyword.Self Name.Self String.Set: ${purple}
      Name.Modifier String.Escape Keyword.Storage Keyword.Modifier Comment.Tag String.Tag String.Anchor String.Quantifier: ${orange}
      Name.Call Keyword.Call Keyword.Property Punctuation.Arrow Operator.Arrow: ${strongAqua}
      Name.Argument Name.Value Name.Key: ${strongGreen}
    `),
  };
}

export const gruvboxLight = (): ThemeDefinition =>
  gruvbox(
    'gruvbox-light',
    '#fbf1c7 #ebdbb2 #3c3836 #9d0006 #79740e #b57614 #076678 #8f3f71 #427b58 #af3a03',
    '#736e0d #3f7654',
  );
export const gruvboxDark = (): ThemeDefinition =>
  gruvbox(
    'gruvbox-dark',
    '#282828 #3c3836 #ebdbb2 #fb4934 #b8bb26 #fabd2f #83a598 #d3869b #8ec07c #fe8019',
    '#b8bb26 #8ec07c',
  );
