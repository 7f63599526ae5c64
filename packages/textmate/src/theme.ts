import { basename, dirname, resolve } from 'node:path';
import { OptionError, type StandardTokenType } from '@fencelight/core';
import { defineTheme, mix, parseColor, type Theme } from '@fencelight/themes';
import { isPath, readJsonFile, toPath, unwrapModule } from './json-file.js';
import { LANGUAGE_SCOPES } from './scopes/index.js';
import type { LanguageScopes } from './scopes/scopes.js';
import { TYPICAL_SCOPES, WHERE_SILENT } from './scopes/typical.js';
import { withQuotes } from './theme-quotes.js';
import { type RuleSettings, ruleDefaults, ruleMatcher, type ThemeRule } from './theme-rules.js';

/** A VS Code colour theme, or one of Shiki's. */
export interface TextMateTheme {
  readonly name?: string;
  readonly type?: string;
  /** The path of a theme that this one starts from. */
  readonly include?: string;
  readonly colors?: Readonly<Record<string, string | null | undefined>>;
  readonly tokenColors?: readonly ThemeRule[];
  /** TextMate's and Shiki's name for `tokenColors`. */
  readonly settings?: readonly ThemeRule[];
  readonly fg?: string;
  readonly bg?: string;
}

type Flat = TextMateTheme & { readonly tokenColors: readonly ThemeRule[] };

/** The theme with those that it includes. `within` lists the files on the way to it. */
function flatten(given: unknown, within: readonly string[]): Flat {
  const path = isPath(given) ? resolve(dirname(within.at(-1) ?? '.'), toPath(given)) : undefined;
  if (path && within.includes(path)) throw new OptionError(`The theme ${path} includes itself.`);
  const theme = (path ? readJsonFile('theme', path) : unwrapModule(given)) as TextMateTheme | null;
  const rules = theme?.tokenColors ?? theme?.settings ?? (theme?.include || theme?.colors ? [] : undefined);
  if (!theme || !Array.isArray(rules)) {
    const what = path ? `The file ${path}` : 'The value';
    throw new OptionError(`${what} is no VS Code theme, which has a list of "tokenColors".`);
  }
  const base = theme.include ? flatten(theme.include, path ? [...within, path] : within) : undefined;
  return {
    ...base,
    ...theme,
    name: theme.name || (path && basename(path, '.json')) || 'textmate',
    colors: { ...base?.colors, ...theme.colors },
    tokenColors: [...(base?.tokenColors ?? []), ...rules.filter(Boolean)],
  };
}

/** Our colours are opaque, so one with an alpha channel is laid over the background. */
function opaque(color: unknown, background: string): string | undefined {
  const [, rgb, alpha = 'f'] = /^(#[\da-f]{6}|#[\da-f]{3}(?!..))([\da-f]{1,2})?$/i.exec(String(color).trim()) ?? [];
  const solid = rgb && parseColor(rgb);
  return solid ? mix(background, solid, Number.parseInt(alpha.padEnd(2, alpha), 16) / 255) : undefined;
}

const fontsOf = ({ fontStyle }: RuleSettings): string[] => fontStyle?.match(/\b(?:bold|italic|underline)\b/g) ?? [];

function styleString(settings: RuleSettings, background: string, foreground: string): string {
  const behind = opaque(settings.background, background) ?? background;
  const color = opaque(settings.foreground, behind) ?? foreground;
  const words = [
    'noinherit',
    ...fontsOf(settings),
    color !== foreground && color,
    behind !== background && `bg:${behind}`,
  ];
  return words.filter(Boolean).join(' ');
}

/** A VS Code or Shiki theme as one of ours. It takes the object, or the path of a JSON file. */
export function textmateTheme(given: TextMateTheme | string | URL): Theme {
  const { name, type, colors = {}, tokenColors, fg, bg } = flatten(given, []);
  const defaults = ruleDefaults(tokenColors);
  // Any rule without a scope colours the text, but only TextMate's own, which has no name either, is for the page.
  const general = tokenColors.find((rule) => !rule.scope && !rule.name && rule.settings)?.settings ?? {};
  const page = /dark|black/i.test(type ?? '') ? '#1e1e1e' : '#ffffff';
  const background = opaque(bg ?? general.background ?? colors['editor.background'], page) ?? page;
  const { foreground } = defineTheme({
    name: String(name),
    background,
    foreground: opaque(defaults.foreground ?? fg ?? colors['editor.foreground'] ?? colors.foreground, background),
  });
  const match = ruleMatcher(tokenColors);

  function stylesFor({ root, suffix = root.split('.').at(-1), scopes }: LanguageScopes): Record<string, string> {
    const stackOf = (text: string): string[] => [
      root,
      ...(text.match(/\S+/g) ?? []).map((scope) => (suffix ? `${scope}.${suffix}` : scope)),
    ];
    const styles = Object.entries(withQuotes({ ...TYPICAL_SCOPES, ...scopes })).map(([type, stacks = []]) => {
      const settings = stacks.map((stack) => match(stackOf(stack))).find((each) => Object.keys(each).length > 0);
      const fallback = WHERE_SILENT[type as StandardTokenType] ?? '';
      if (!settings) return [type, ['noinherit', ...fontsOf(defaults), fallback].join(' ').trim()];
      return [type, styleString({ fontStyle: defaults.fontStyle, ...settings }, background, foreground)];
    });
    return Object.fromEntries(styles);
  }

  const styles = stylesFor({ root: 'source', suffix: '', scopes: {} });
  const languages = Object.entries(LANGUAGE_SCOPES).map(([alias, scopes]) => {
    const differing = Object.entries(stylesFor(scopes)).filter(([type, style]) => style !== styles[type]);
    return [alias, Object.fromEntries(differing)];
  });
  return defineTheme({ name: String(name), background, foreground, styles, languages: Object.fromEntries(languages) });
}
