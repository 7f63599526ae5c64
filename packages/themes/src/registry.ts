import { didYouMean, NotFoundError, quote } from '@fencelight/core';
import builtIn from '@fencelight/themes/schemes/index';
import { defineTheme, type Theme } from './theme.js';

const defined = new Map<string, Theme>();

/** The built-in theme of this name, such as `monokai`. Throws a `NotFoundError`. */
export function getThemeByName(name: string): Theme {
  const key = String(name).toLowerCase();
  const schemes = builtIn.schemes();
  if (!Object.hasOwn(schemes, key)) {
    const names = Object.keys(schemes);
    const hint = didYouMean(key, names) || ` The themes are ${names.join(', ')}.`;
    throw new NotFoundError(`The theme ${quote(name)} is not known.${hint}`);
  }
  if (!defined.has(key)) defined.set(key, defineTheme(schemes[key]()));
  return defined.get(key) as Theme;
}

/** Every built-in theme. */
export function getAllThemes(): Theme[] {
  return Object.keys(builtIn.schemes()).map(getThemeByName);
}

export function resolveTheme(theme: Theme | string): Theme {
  if (typeof theme !== 'object' || theme === null) return getThemeByName(theme);
  if (typeof theme.style !== 'function')
    throw new TypeError('Expected the name of a theme, or a theme made by defineTheme.');
  return theme;
}
