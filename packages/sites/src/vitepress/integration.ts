import {
  DiagnosticPrinter,
  HostCheck,
  type Look,
  type Site,
  type SiteSettings,
  setUpSite,
} from '../integration/index.js';
import { defaultsOf, findVitePress, type HostOptions, type Installed } from './host.js';
import { lookOf } from './look.js';
import type { Transformers } from './transformers.js';

/** What the hook for markdown-it and the plugin for Vite share. */
export class Integration {
  /** Whether blocks stay in VitePress's frame, to be styled by the site's theme. */
  readonly keepsFrames: boolean;
  /** Both are known better once Vite has its config. */
  logger: { warn(text: string): void } = console;
  installed: Installed = findVitePress();
  /** Whether VitePress has called the hook for markdown-it. */
  hooked = false;
  private look: Look | undefined;
  private readonly warn = (text: string): void => this.logger.warn(`[fencelight] ${text}`);
  readonly printer = new DiagnosticPrinter(this.warn);
  readonly check = new HostCheck('VitePress', ['1', '2'], this.warn);

  constructor(readonly settings: SiteSettings) {
    // A mistake in the settings throws now, and not in the middle of a build.
    setUpSite(settings);
    this.keepsFrames = settings.theme === 'site';
  }

  setUp(host: HostOptions, transformers: Transformers, more?: SiteSettings): Site {
    const { settings, warn } = this;
    // The user's come first, since they may bring the code.
    const plugins = [...(settings.plugins ?? []), ...transformers.plugins];
    const look = (): Look => (this.look ??= lookOf(host, this.installed, warn));
    const defaults = defaultsOf(host);
    return setUpSite({ ...settings, plugins, ...more }, { darkSelector: 'html.dark', defaults, look, warn });
  }
}
