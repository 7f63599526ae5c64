import { readFileSync } from 'node:fs';
import { fullKit } from '@fencelight/api/kits/full';
import { TABS_WORK } from '@fencelight/blocks/groups/scripted';
import { didYouMean, OptionError, quote } from '@fencelight/core';
import { Highlighter, pluginAssets, type Settings } from '@fencelight/fence';
import { resolveTheme, type Theme, themeCss } from '@fencelight/themes';
import { isTheme, type Look, lookCss, toTheme } from './look.js';

/** The settings of a site integration: those of every adapter, and how the blocks look. */
export interface SiteSettings extends Settings {
  /**
   * Without `darkTheme`, it is used in both modes. `'site'` takes the look that the site's blocks had.
   * Default: `'fencelight-light'`, with `'fencelight-dark'`.
   */
  readonly theme?: Theme | string;
  /** The theme for dark mode. */
  readonly darkTheme?: Theme | string;
  /** What an ancestor of the blocks matches in dark mode. Default: the host's own switch, or the reader's preference. */
  readonly darkSelector?: string;
  /** Give each block a copy button. Default: `true`. */
  readonly copyButton?: boolean;
}

/** What an integration knows of its host. */
export interface Host {
  /** How the host marks dark mode, if it does. */
  readonly darkSelector?: string;
  /** The features that the host's blocks have. The site's own settings win; `aliases` are merged. */
  readonly defaults?: SiteSettings;
  /** Asked only under `theme: 'site'`. Without it, as when the settings are only checked, the default themes serve. */
  look?(): Look;
  /** Default: the console. */
  warn?(text: string): void;
}

/** What an integration brings to its host. */
export interface Site {
  readonly highlighter: Highlighter;
  readonly light: Theme;
  readonly dark: Theme | undefined;
  /** The themes' colours and the plugins' styles, to be loaded after `fencelight/layout.css`. */
  readonly css: string;
  readonly copyButton: boolean;
  /** What is to run once the page is hydrated, besides the client that `copyButton` brings. It may be empty. */
  readonly script: string;
}

/** The part of the client that tabs and line anchors need. The build puts it beside this module. */
function featuresScript(): string {
  return `{\n${readFileSync(new URL('page-features.js', import.meta.url), 'utf8')}\nfeatures.watchFeatures();\n}\n`;
}

type Check = readonly [wanted: string, test: (value: unknown) => boolean];

const THEME: Check = [
  'the name of a theme, or a theme made by defineTheme',
  (value) => typeof value === 'string' || isTheme(value),
];

const CHECKS: Record<Exclude<keyof SiteSettings, keyof Settings>, Check> = {
  theme: THEME,
  darkTheme: THEME,
  darkSelector: ['a CSS selector', (value) => typeof value === 'string' && value.trim() !== ''],
  copyButton: ['true or false', (value) => typeof value === 'boolean'],
};

/** Checks the settings that only sites have. The highlighter checks the others. */
function check(settings: SiteSettings): void {
  if (typeof settings !== 'object' || Array.isArray(settings)) {
    throw new OptionError(`The settings must be an object, not ${quote(settings)}.`);
  }
  for (const [name, value] of Object.entries(settings)) {
    if (Object.hasOwn(CHECKS, name)) {
      const [wanted, test] = CHECKS[name as keyof typeof CHECKS];
      if (value === undefined || test(value)) continue;
      throw new OptionError(`The setting "${name}" takes ${wanted}, not ${quote(value)}.`);
    }
    const hint = didYouMean(name, Object.keys(CHECKS));
    if (hint) throw new OptionError(`fencelight has no setting ${quote(name)}.${hint}`);
  }
}

function withDefaults(settings: SiteSettings, defaults: SiteSettings = {}): SiteSettings {
  const given = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
  const aliases = defaults.aliases && settings.aliases && { aliases: { ...defaults.aliases, ...settings.aliases } };
  return { ...defaults, ...given, ...aliases };
}

function chooseThemes({ theme, darkTheme }: SiteSettings, host: Host): Pick<Site, 'light' | 'dark' | 'css'> {
  const { warn = (text) => console.warn(`[fencelight] ${text}`) } = host;
  const look = theme === 'site' || darkTheme === 'site' ? host.look?.() : undefined;
  const choose = (given: Theme | string | undefined, site: Look['dark'], fallback: string): Theme =>
    given === 'site' && look && site
      ? toTheme(site, look, fallback, warn)
      : resolveTheme(given === undefined || given === 'site' ? fallback : given);
  const hasDark = darkTheme !== undefined || theme === undefined || (theme === 'site' && (!look || look.dark));
  return {
    light: choose(theme, look?.light, 'fencelight-light'),
    dark: hasDark ? choose(darkTheme ?? theme, look?.dark ?? look?.light, 'fencelight-dark') : undefined,
    css: look && theme === 'site' ? lookCss(look) : '',
  };
}

/** Throws at once for a mistake in the settings. */
export function setUpSite(given?: SiteSettings | null, host: Host = {}): Site {
  check(given ?? {});
  const settings = withDefaults(given ?? {}, host.defaults);
  const { theme, darkTheme, darkSelector = host.darkSelector, copyButton = true, ...forFences } = settings;
  const { light, dark, css: hostCss } = chooseThemes({ theme, darkTheme }, host);
  const css = themeCss(light, { dark, darkSelector }) + hostCss;
  const named = theme === 'site' ? light : theme;
  const inlineStyles = forFences.inlineStyles === true ? (named ?? true) : forFences.inlineStyles;
  const highlighter = new Highlighter(fullKit, { ...forFences, inlineStyles });
  const has = (name: string): boolean => highlighter.plugins.some((plugin) => plugin.name === name);
  const assets = pluginAssets(highlighter.plugins);
  // The script is sure to come, so tabs need not wait for it and then move the page.
  const tabs = has('groups') ? `@media (scripting: enabled) { ${TABS_WORK} }\n` : '';
  const features = !copyButton && (has('groups') || has('lineAnchors')) ? featuresScript() : '';
  return { highlighter, light, dark, css: css + tabs + assets.css, copyButton, script: features + assets.script };
}
