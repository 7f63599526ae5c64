import { createRequire } from 'node:module';
import { join } from 'node:path';
import { quote } from '@fencelight/core';
import { type TextMateTheme, textmateTheme } from '@fencelight/textmate';
import { getAllThemes, getThemeByName, type Theme } from '@fencelight/themes';
import { findPackage } from './packages.js';

/** One of ours, a VS Code or Shiki theme, or the name of one of Shiki's or else of ours. */
export type HostTheme = Theme | TextMateTheme | string;

/** How the host's own blocks look, for `theme: 'site'`. The last four are CSS values, which may use `var()`. */
export interface Look {
  /** Without `dark`, it is used in both modes. */
  readonly light: HostTheme;
  readonly dark?: HostTheme;
  /** The folder of the package that depends on `shiki`, where a theme's name is looked up. */
  readonly shikiFrom?: string;
  /** Rules of the integration's own, which go after the themes'. */
  readonly css?: string;
  readonly font?: string;
  readonly fontSize?: string;
  readonly radius?: string;
  readonly tabSize?: string;
}

export const isTheme = (value: unknown): value is Theme => typeof (value as Theme | null)?.style === 'function';

function shikiTheme(name: string, from = process.cwd()): TextMateTheme | undefined {
  const shiki = findPackage(from, 'shiki') ?? from;
  try {
    return createRequire(join(shiki, 'package.json'))(`@shikijs/themes/${name}`);
  } catch {
    // Shiki has no such theme, or Node is too old to require an ES module.
    return undefined;
  }
}

/** A host's theme as one of ours. One that cannot be had gives a warning and `fallback`, since the site built before. */
export function toTheme(given: HostTheme, look: Look, fallback: string, warn: (text: string) => void): Theme {
  if (isTheme(given)) return given;
  const found = typeof given === 'string' ? shikiTheme(given, look.shikiFrom) : given;
  if (typeof given === 'string' && !found && getAllThemes().some(({ name }) => name === given))
    return getThemeByName(given);
  let cause = 'It is not among the themes of Shiki or of fencelight.';
  try {
    if (found) return textmateTheme(found);
  } catch (error) {
    cause = (error as Error).message;
  }
  const name = typeof given === 'string' ? given : given?.name;
  warn(`The site's theme ${name ? `${quote(name)} ` : ''}cannot be used, so blocks get "${fallback}". ${cause}`);
  return getThemeByName(fallback);
}

/** The variables have no weight and sit on the root, so that the site can set them on any ancestor. */
export function lookCss({ font, fontSize, radius, tabSize, css = '' }: Look): string {
  const variables = Object.entries({ font, 'font-size': fontSize, radius, 'tab-size': tabSize })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `--fencelight-${name}: ${value}`);
  return (variables.length > 0 ? `:where(:root) { ${variables.join('; ')} }\n` : '') + css;
}
