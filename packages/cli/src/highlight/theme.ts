import { getFormatterByName, stylesheet } from '@fencelight/formatters';
import { Failure } from '../io/messages.js';
import type { Flags } from './flags.js';
import type { GivenOptions } from './options.js';

const FOR_CSS = { classprefix: true, nobackground: true, cssclass: true, dark: true, darkSelector: true };

/** -S: what the output of the html or the latex formatter needs beside it. */
export function themeDefinitions(theme: string, { f, o = '', a }: Flags, options: GivenOptions): string {
  const format = f === undefined ? (/\.(?:tex|sty)$/i.test(o) ? 'latex' : 'html') : getFormatterByName(f).aliases[0];
  if (format !== 'html' && format !== 'latex') {
    throw new Failure(`The ${format} format has no stylesheet. Use -f html or -f latex.`);
  }
  const { cssclass, ...given } = options.take(format === 'latex' ? { commandprefix: true } : FOR_CSS);
  options.warnOfUnused();
  if (format === 'latex') return stylesheet(theme, { ...given, format });
  return stylesheet(theme, { ...given, selector: a ?? (cssclass ? `.${cssclass}` : '') });
}
