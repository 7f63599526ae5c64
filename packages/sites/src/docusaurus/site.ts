import { createRequire } from 'node:module';
import { fullKit } from '@fencelight/api/kits/full';
import { findCode, type Highlighter } from '@fencelight/fence';
import type { Element } from 'hast';
import {
  DiagnosticPrinter,
  findPackage,
  HostCheck,
  type Look,
  type Site,
  type SiteSettings,
  setUpSite,
  versionOf,
} from '../integration/index.js';
import type { MdxSite } from '../mdx/rehype.js';
import type { PrismConfig } from './config.js';
import { type HostFeatures, hostPlugins } from './host-plugins.js';
import { DARK, HOST_CSS, lookOf, prismVariables } from './look.js';

const LIVE = /(?:^| )live(?: |$)/;
/** Names that only Prism has, with our nearest language. */
const PRISM_ALIASES = { markup: 'html', ssml: 'xml', clike: 'c', flow: 'tsx', jsonp: 'json', git: 'diff' };
const load = createRequire(import.meta.url);

/** fencelight on one Docusaurus site. The config comes first, and the site's folder once Docusaurus `open`s it. */
export class DocusaurusSite implements MdxSite {
  readonly printer = new DiagnosticPrinter((text) => this.warn(text));
  readonly check = new HostCheck('Docusaurus', ['3'], (text) => this.warn(text));
  readonly features: HostFeatures;
  /** By each page's path, the files that it took code from when it was last compiled. */
  readonly imports = new Map<string, readonly string[]>();
  site: Site;
  /** The folders of Docusaurus and of its classic theme. */
  core: string | undefined;
  theme: string | undefined;
  private logger: Pick<Console, 'warn'> = console;

  constructor(
    private readonly settings: SiteSettings,
    readonly prism: PrismConfig,
  ) {
    // What is malformed is left for Docusaurus to explain.
    const magicComments = Array.isArray(prism.magicComments) ? prism.magicComments : [];
    this.features = { magicComments, siteLook: settings.theme === 'site' };
    this.site = this.setUp();
  }

  get highlighter(): Highlighter {
    return this.site.highlighter;
  }

  get hasOwnPlugins(): boolean {
    return Boolean(this.settings.plugins?.length);
  }

  get css(): string {
    const { css, light, dark } = this.site;
    const variables = this.features.siteLook ? prismVariables(light, dark, this.settings.darkSelector ?? DARK) : '';
    return HOST_CSS + css + variables;
  }

  keeps(pre: Element): boolean {
    return LIVE.test(String(findCode(pre)?.properties.metastring));
  }

  open(siteDir: string): void {
    this.core = findPackage(siteDir, '@docusaurus/core');
    const preset = findPackage(siteDir, '@docusaurus/preset-classic');
    this.theme = findPackage(preset ?? siteDir, '@docusaurus/theme-classic');
    // The logger is a dependency of Docusaurus, so not every package manager lets the site see it.
    const logger = this.core && findPackage(this.core, '@docusaurus/logger');
    if (logger) this.logger = load(logger).default;
    this.check.version(versionOf(this.core));
    this.site = this.setUp(() => this.look());
  }

  private warn(text: string): void {
    this.logger.warn(`[fencelight] ${text}`);
  }

  private look(): Look {
    const renderer = !this.prism.theme && this.theme && findPackage(this.theme, 'prism-react-renderer');
    const theme = renderer ? load(renderer).themes?.palenight : this.prism.theme;
    const { darkTheme } = this.prism;
    if ([theme, darkTheme ?? theme].every((each) => each?.plain && Array.isArray(each.styles)))
      return lookOf(theme, darkTheme, (text) => this.warn(text));
    this.check.moved('a Prism theme', "blocks get fencelight's own colours");
    return { light: 'fencelight-light', dark: 'fencelight-dark' };
  }

  private setUp(look?: () => Look): Site {
    const registry = fullKit.registry.with(this.settings.languages ?? []);
    const aliases = Object.fromEntries(Object.entries(PRISM_ALIASES).filter(([name]) => !registry.findByName(name)));
    const { defaultLanguage = '' } = this.prism;
    const isKnown = registry.findByName(defaultLanguage) || Object.hasOwn(aliases, defaultLanguage);
    const defaults = { aliases, defaultLanguage: isKnown ? defaultLanguage : undefined };
    const plugins = [...(this.settings.plugins ?? []), ...hostPlugins(this.features)];
    return setUpSite(
      { ...this.settings, plugins },
      { darkSelector: DARK, defaults, look, warn: (text) => this.warn(text) },
    );
  }
}
