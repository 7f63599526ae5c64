import { ansiColors } from './ansi.js';
import { type CssOptions, IS_CODE, themeCss } from './css.js';
import { getAllThemes } from './registry.js';
import type { Theme } from './theme.js';

/** The themes set `color-scheme`, which picks one of each pair. */
function ansiCss(): string {
  const night = ansiColors(true);
  const rules = ansiColors(false).flatMap(({ name, color, background }, i) => [
    `.highlight .ansi-${name} { color: light-dark(${color}, ${night[i].color}) }\n`,
    `.highlight .ansi-bg-${name} { background-color: light-dark(${background}, ${night[i].background}) }\n`,
  ]);
  return `\n${rules.join('')}`;
}

/** Narrows each `.highlight` that no attribute of ours narrows already. */
const onlyCode = (css: string): string => css.replace(/\.highlight(?![\w-]|[.\w]*\[data-)/g, `${IS_CODE}$&`);

/** `onlyCode` narrows the whole sheet, so the themes need not. */
const BLOCKS: CssOptions = { selector: '.highlight' };

function themeFile(theme: Theme): string {
  return `/* ${theme.name}${theme.credit ? `: ${theme.credit.replaceAll('*/', '')}` : ''} */\n${onlyCode(themeCss(theme, BLOCKS))}`;
}

/** The published stylesheets by path, given the text of layout.css. */
export function cssFiles(frame: string): Record<string, string> {
  const layout = onlyCode(frame + ansiCss());
  const pair: CssOptions = { ...BLOCKS, dark: 'fencelight-dark' };
  return {
    'layout.css': layout,
    'style.css': `${layout}\n${onlyCode(themeCss('fencelight-light', pair, true))}`,
    ...Object.fromEntries(
      getAllThemes().map((theme) => [`themes/${theme.name}.css`, `${layout}\n${themeFile(theme)}`]),
    ),
  };
}
