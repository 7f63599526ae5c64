// Docusaurus has no site-wide list of rehype plugins: each content plugin takes its own.
import type { MagicComment } from './magic-comments.js';
import type { PrismTheme } from './prism/theme.js';

export interface PrismConfig {
  readonly theme?: PrismTheme;
  readonly darkTheme?: PrismTheme;
  readonly defaultLanguage?: string;
  readonly additionalLanguages?: readonly string[];
  readonly magicComments?: readonly MagicComment[];
}

/** The parts of Docusaurus's config that are read or changed. */
export interface Config {
  readonly presets?: readonly unknown[];
  readonly plugins?: readonly unknown[];
  readonly themes?: readonly unknown[];
  readonly themeConfig?: { readonly prism?: PrismConfig };
}

type Options = Readonly<Record<string, unknown>>;

// A module is named in full, by its shorthand, or by a path from require.resolve.
const CLASSIC = /^classic$|(?:^|[\\/])@docusaurus[\\/]preset-classic(?:$|[\\/])/;
const CONTENT =
  /^content-(?:docs|blog|pages)$|(?:^|[\\/])@docusaurus[\\/]plugin-content-(?:docs|blog|pages)(?:$|[\\/])/;
const CONTENT_FUNCTION = /^pluginContent(?:Docs|Blog|Pages)$/;
const SECTIONS = ['docs', 'blog', 'pages'];

const isObject = (value: unknown): value is Options =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Changes the options of each `module` or `[module, options]`, unless `change` gives none. */
function mapOptions(entries: unknown, change: (module: unknown, options: Options) => Options | undefined): unknown {
  // What is malformed is left for Docusaurus to explain.
  if (!Array.isArray(entries)) return entries;
  return entries.map((entry) => {
    const [module, options = {}] = Array.isArray(entry) ? entry : [entry];
    const changed = isObject(options) ? change(module, options) : undefined;
    return changed ? [module, changed] : entry;
  });
}

function isContentPlugin(module: unknown): boolean {
  return typeof module === 'function' ? CONTENT_FUNCTION.test(module.name) : CONTENT.test(String(module));
}

/** Adds a rehype plugin to all that renders Markdown. It comes last, so the site's plugins can take a fence first. */
export function withRehypePlugin(config: Config, plugin: unknown): Config {
  function add(options: Options): Options {
    const { rehypePlugins = [] } = options;
    return Array.isArray(rehypePlugins) ? { ...options, rehypePlugins: [...rehypePlugins, plugin] } : options;
  }

  function inPreset(module: unknown, options: Options): Options | undefined {
    // The classic preset has each section unless it is turned off. Of other presets, only the options tell.
    const implied = CLASSIC.test(String(module)) ? {} : undefined;
    const sections = SECTIONS.flatMap((name) => {
      const section = options[name] ?? implied;
      return isObject(section) ? [[name, add(section)]] : [];
    });
    return sections.length > 0 ? { ...options, ...Object.fromEntries(sections) } : undefined;
  }

  function inPlugin(module: unknown, options: Options): Options | undefined {
    return isContentPlugin(module) || 'rehypePlugins' in options ? add(options) : undefined;
  }

  const lists = { presets: inPreset, plugins: inPlugin, themes: inPlugin };
  const changed = Object.entries(lists)
    .filter(([name]) => name in config)
    .map(([name, change]) => [name, mapOptions((config as Options)[name], change)]);
  return { ...config, ...Object.fromEntries(changed) };
}
