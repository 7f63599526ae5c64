// What the site's blocks were like before, as the settings and the look that ours start from.
import { fullKit } from '@fencelight/api/kits/full';
import type { LexerSource } from '@fencelight/core';
import { defaultExclude } from '@fencelight/fence';
import { type ShikiTransformer, shikiTransformers } from '@fencelight/shiki';
import { type TextMateGrammar, textmate } from '@fencelight/textmate';
import {
  findPackage,
  type Host,
  type HostTheme,
  type Look,
  type Site,
  type SiteSettings,
  setUpSite,
} from '../integration/index.js';
import { variablesTheme, withVariables } from './css-variables.js';
import { type Setup, STARLIGHT, uses } from './host.js';

/** What Astro's `markdown` config says of code blocks. */
interface Markdown {
  readonly syntaxHighlight?: { readonly excludeLangs?: readonly string[] } | string | false;
  readonly shikiConfig?: {
    readonly theme?: HostTheme;
    readonly themes?: Readonly<Record<string, HostTheme>>;
    readonly wrap?: boolean | null;
    readonly langs?: readonly TextMateGrammar[];
    readonly transformers?: readonly ShikiTransformer[];
    readonly langAlias?: Readonly<Record<string, string>>;
  };
}

const WRAP =
  'div.highlight[data-language] pre > code { width: auto; white-space: pre-wrap; overflow-wrap: anywhere }\n';

/** Starlight puts a margin over each element that follows another. */
const STARLIGHT_CSS = '.sl-markdown-content :where(div.highlight *, .highlight-group > *) { margin-top: 0 }\n';

const STARLIGHT_LOOK: Look = {
  light: 'night-owl-light',
  dark: 'night-owl',
  font: 'var(--__sl-font-mono)',
  fontSize: 'var(--sl-text-code)',
  radius: '0',
  tabSize: '2',
  css: `:root div.highlight[data-language] { background: var(--sl-color-gray-7, var(--sl-color-gray-6)) }\n`,
};

function shikiLook({ shikiConfig = {} }: Markdown): Look {
  const { theme = 'github-dark', themes = {}, wrap } = shikiConfig;
  const light = themes.light ?? Object.values(themes)[0] ?? theme;
  return { light: light === 'css-variables' ? variablesTheme() : light, dark: themes.dark, css: wrap ? WRAP : '' };
}

/** Shiki's grammars and the site's own, for the languages that have no lexer. Loaded when one of those comes. */
function shikiGrammars({ shikiConfig }: Markdown): LexerSource {
  let source: LexerSource | undefined;
  function load(): LexerSource {
    try {
      return textmate({ grammars: shikiConfig?.langs ?? [] });
    } catch {
      // Shiki is out of reach, and the fence gets the usual diagnostic.
      return { findLexer: () => undefined };
    }
  }
  return {
    findLexer(name) {
      source ??= load();
      return source.findLexer(name);
    },
  };
}

function languageDefaults({ config }: Setup): SiteSettings {
  const { syntaxHighlight, shikiConfig } = config.markdown as Markdown;
  const aliases = Object.entries(shikiConfig?.langAlias ?? {}).filter(([, name]) => fullKit.registry.findByName(name));
  const excluded = (typeof syntaxHighlight === 'object' && syntaxHighlight.excludeLangs) || [];
  const more = excluded.filter((name) => !defaultExclude.includes(name));
  return {
    ...(aliases.length > 0 && { aliases: Object.fromEntries(aliases) }),
    ...(more.length > 0 && { exclude: [...defaultExclude, ...more] }),
  };
}

function hostOf(setup: Setup, root: string, framed: boolean): Host {
  const markdown = setup.config.markdown as Markdown;
  const isStarlight = uses(setup, STARLIGHT);
  return {
    darkSelector: isStarlight ? ":root[data-theme='dark']" : undefined,
    defaults: {
      ...languageDefaults(setup),
      ...(isStarlight && { theme: 'site' }),
      ...(framed && { frames: true, titleComments: true, wordPatterns: true }),
    },
    look: () => ({ ...(isStarlight ? STARLIGHT_LOOK : shikiLook(markdown)), shikiFrom: findPackage(root, 'astro') }),
    warn: (text) => setup.logger.warn(text),
  };
}

/** The settings with what Shiki gave the site: its grammars, and as part of its look, its transformers. */
function withShiki({ config }: Setup, settings: SiteSettings, framed: boolean): SiteSettings {
  const markdown = config.markdown as Markdown;
  const { languages = [], plugins = [], theme } = settings;
  // Expressive Code never ran them.
  const transformers = (theme === 'site' && !framed && markdown.shikiConfig?.transformers) || [];
  return {
    ...settings,
    languages: [...languages, shikiGrammars(markdown)],
    ...(transformers.length > 0 && { plugins: [...plugins, shikiTransformers(transformers)] }),
  };
}

/** `framed` says that the site's blocks were Expressive Code's, whose frames and marks they are to keep. */
export function siteOf(setup: Setup, root: string, settings: SiteSettings, framed: boolean): Site {
  const site = setUpSite(withShiki(setup, settings, framed), hostOf(setup, root, framed));
  const css = site.light.name === 'css-variables' ? withVariables(site.css) : site.css;
  return { ...site, css: css + (uses(setup, STARLIGHT) ? STARLIGHT_CSS : '') };
}
