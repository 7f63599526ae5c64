import { readOptions } from '@fencelight/core';
import { type CssOptions, resolveTheme, type Theme, themeCss } from '@fencelight/themes';
import { COMMANDPREFIX, latexMacros } from './formats/latex-macros.js';

/** The options of `stylesheet`: a theme for dark mode, the selectors, and the format. */
export interface StylesheetOptions extends CssOptions {
  /** `css` by default. `html` is the same in a `style` element; `latex` is the latex formatter's macros. */
  readonly format?: 'css' | 'html' | 'latex';
  /** What the names of the LaTeX macros start with. */
  readonly commandprefix?: string;
}

const TEXT = { type: 'string', description: '' } as const;
const OPTIONS = {
  format: { type: 'choice', choices: ['css', 'html', 'latex'], description: '' },
  selector: TEXT,
  dark: TEXT,
  darkSelector: TEXT,
  classprefix: TEXT,
  nobackground: { type: 'boolean', description: '' },
  commandprefix: COMMANDPREFIX,
} as const;

/** The colours of a theme. With none, those of fencelight-light, and of fencelight-dark in dark mode. */
export function stylesheet(theme?: Theme | string, options: StylesheetOptions = {}): string {
  const { dark = theme === undefined ? 'fencelight-dark' : undefined, ...given } = options;
  const { format, commandprefix, ...rest } = readOptions('stylesheet', OPTIONS, given);
  const light = resolveTheme(theme ?? 'fencelight-light');
  if (format === 'latex') return latexMacros(light, commandprefix);
  const css = themeCss(light, { ...rest, dark });
  return format === 'html' ? `<style>\n${css}</style>\n` : css;
}
