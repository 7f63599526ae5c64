import {
  didYouMean,
  FINER_TYPES,
  OptionError,
  parentType,
  quote,
  STANDARD_TYPES,
  type TokenType,
} from '@fencelight/core';
import { isDark, mix, parseColor } from './color.js';
import { applyStyleString, PLAIN, type Style } from './style.js';

/** What `defineTheme` takes: a name, the block's colours, and a style string for each token type. */
export interface ThemeDefinition {
  readonly name: string;
  /** A theme to start from. A style string here replaces its string for that type. */
  readonly extends?: Theme;
  readonly background?: string;
  readonly foreground?: string;
  /** The background of a highlighted line. */
  readonly highlight?: string;
  /** The colour of line numbers, titles and lines out of focus. */
  readonly muted?: string;
  /** In CSS, the page's own background and text colour show. Formats that need a background still use `background`. */
  readonly transparent?: boolean;
  /** Whose colours these are. */
  readonly credit?: string;
  /** Style strings by token type. A type inherits from its parent, and a finer type without one takes its role's. */
  readonly styles?: { readonly [Type in TokenType]?: string };
  /** Style strings that replace those of `styles` in one language's blocks, by the language's first alias. */
  readonly languages?: Readonly<Record<string, ThemeDefinition['styles']>>;
}

/** A resolved theme, from `getThemeByName` or `defineTheme`. It may stand wherever the name of one does. */
export interface Theme {
  readonly name: string;
  readonly background: string;
  readonly foreground: string;
  readonly muted: string;
  readonly dark: boolean;
  readonly credit: string | undefined;
  /** The backgrounds of marked lines and words. */
  readonly marks: Readonly<Record<'highlight' | 'inserted' | 'deleted' | 'error' | 'warning', string>>;
  /** The definition, merged with those that it extends. */
  readonly definition: ThemeDefinition;
  /** The resolved style of a token type, in any language or in one. */
  style(type: string, language?: string): Style;
  /** The same as CSS declarations; empty for plain text. */
  css(type: string, language?: string): string;
}

const KEYS = [
  'name',
  'extends',
  'background',
  'foreground',
  'highlight',
  'muted',
  'transparent',
  'credit',
  'styles',
  'languages',
];

function readColor(
  definition: ThemeDefinition,
  key: 'background' | 'foreground' | 'highlight' | 'muted',
): string | undefined {
  const value = definition[key];
  const color = typeof value === 'string' ? parseColor(value) : undefined;
  if (color || value === undefined) return color;
  throw new OptionError(
    `The ${key} of the theme ${definition.name} must be a colour such as #f00, not ${quote(value)}.`,
  );
}

function checkNames({ name, styles = {}, ...rest }: ThemeDefinition): void {
  if (typeof name !== 'string' || name === '') throw new OptionError('A theme needs a name.');
  const key = Object.keys(rest).find((each) => !KEYS.includes(each));
  if (key) throw new OptionError(`A theme has no ${quote(key)}.${didYouMean(key, KEYS)}`);
  const types = [styles, ...Object.values(rest.languages ?? {})].flatMap((each) => Object.keys(each ?? {}));
  const type = types.find((each) => !Object.hasOwn(STANDARD_TYPES, each.split('.')[0]));
  if (type) {
    const hint = didYouMean(type, Object.keys(STANDARD_TYPES));
    throw new OptionError(`The theme ${name} styles ${quote(type)}, which is no token type.${hint}`);
  }
}

export function styleToCss({ color, background, border, bold, italic, underline }: Style): string[] {
  return [
    color && `color: ${color}`,
    background && `background-color: ${background}`,
    border && `border: 1px solid ${border}`,
    bold && 'font-weight: bold',
    italic && 'font-style: italic',
    underline && 'text-decoration: underline',
  ].filter((declaration) => typeof declaration === 'string');
}

/** The types of strings that stand between quotes. */
const QUOTES = /^String(?!\.(?:Affix|Delimiter|Escape|Heredoc|Interpol|Regex|Symbol)\b).*\.Quote$/;

const roleOf = (type: string): string | undefined =>
  FINER_TYPES.get(type) ?? (QUOTES.test(type) ? 'String.Quote' : undefined);

function resolver(styles: Record<string, string | undefined>, theme: string): (type: string | undefined) => Style {
  const stringFor = (type = ''): string | undefined => (Object.hasOwn(styles, type) ? styles[type] : undefined);
  const resolved = new Map<string, Style>();
  return function style(type): Style {
    if (type === undefined) return PLAIN;
    const given = stringFor(type) ?? stringFor(roleOf(type));
    if (given === undefined) return style(parentType(type));
    if (!resolved.has(type))
      resolved.set(type, applyStyleString(style(parentType(type)), given, `${type} in the theme ${theme}`));
    return resolved.get(type) as Style;
  };
}

/** What the extended theme says of single languages, but for the types that this one styles anew. */
function inheritedLanguages({ extends: parent, styles = {} }: ThemeDefinition): ThemeDefinition['languages'] {
  const kept = (own = {}): object => Object.fromEntries(Object.entries(own).filter(([type]) => !(type in styles)));
  return Object.fromEntries(
    Object.entries(parent?.definition.languages ?? {}).map(([alias, own]) => [alias, kept(own)]),
  );
}

const cssByStyle = new WeakMap<Style, string>();

function cssOf(style: Style): string {
  if (!cssByStyle.has(style)) cssByStyle.set(style, styleToCss(style).join('; '));
  return cssByStyle.get(style) as string;
}

/** Makes a theme, for `stylesheet`, `inlineStyles` or a site integration. A type inherits the style of its parent. */
export function defineTheme(own: ThemeDefinition): Theme {
  checkNames(own);
  const parent = own.extends?.definition;
  const styles: Record<string, string | undefined> = { ...parent?.styles, ...own.styles };
  const languages = { ...inheritedLanguages(own), ...own.languages };
  const definition: ThemeDefinition = { ...parent, ...own, styles, languages };
  const background = readColor(definition, 'background') ?? '#ffffff';
  const dark = isDark(background);
  const foreground = readColor(definition, 'foreground') ?? (dark ? '#ffffff' : '#000000');
  const tint = (color: string): string => mix(background, color, dark ? 0.17 : 0.12);

  const general = resolver(styles, own.name);
  const byLanguage = new Map(
    Object.entries(languages).map(([alias, more]) => [alias, resolver({ ...styles, ...more }, own.name)]),
  );
  const style = (type: string, language = ''): Style => (byLanguage.get(language) ?? general)(type);
  // A mistake shows now, not at the first token of that type.
  for (const type of Object.keys(styles)) style(type);
  for (const [alias, more] of Object.entries(languages)) for (const type of Object.keys(more ?? {})) style(type, alias);

  return {
    name: own.name,
    background,
    foreground,
    muted: readColor(definition, 'muted') ?? mix(background, foreground, 0.66),
    dark,
    credit: definition.credit,
    marks: {
      highlight: readColor(definition, 'highlight') ?? tint('#4d8df5'),
      inserted: tint('#22b14c'),
      deleted: tint('#f0503c'),
      error: tint('#f0503c'),
      warning: tint('#e0a000'),
    },
    definition,
    style,
    css: (type, language) => cssOf(style(type, language)),
  };
}
