// What VitePress's `markdown` config says of code blocks, and what that means for ours.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fullKit } from '@fencelight/api/kits/full';
import type { ShikiTransformer } from '@fencelight/shiki';
import { findPackage, type HostTheme, type SiteSettings, versionOf } from '../integration/index.js';

type Grammar = { readonly name?: string; readonly aliases?: readonly string[] };

/** VitePress hands all of it to markdown-it. */
export interface HostOptions {
  readonly theme?: HostTheme | { readonly light: HostTheme; readonly dark: HostTheme };
  /** By colour, or by a theme's name and then by colour. */
  readonly colorReplacements?: Record<string, string | Record<string, string>>;
  readonly lineNumbers?: boolean;
  readonly defaultHighlightLang?: string;
  readonly languages?: readonly (string | Grammar | readonly Grammar[])[];
  readonly languageAlias?: Record<string, string>;
  readonly codeTransformers?: readonly ShikiTransformer[];
}

/** The VitePress that builds the site. */
export interface Installed {
  readonly folder: string | undefined;
  readonly version: string | undefined;
}

export function findVitePress(root = process.cwd()): Installed {
  const folder = findPackage(root, 'vitepress') ?? findPackage(process.cwd(), 'vitepress');
  return { folder, version: versionOf(folder) };
}

/** VitePress's own settings hold unless ours say otherwise. Those that name a language of Shiki's alone cannot. */
export function defaultsOf(host: HostOptions): SiteSettings {
  const isKnown = (name = ''): boolean => fullKit.registry.findByName(name) !== undefined;
  return {
    lineNumbers: Boolean(host.lineNumbers),
    defaultLanguage: isKnown(host.defaultHighlightLang) ? host.defaultHighlightLang : undefined,
    aliases: Object.fromEntries(Object.entries(host.languageAlias ?? {}).filter(([, name]) => isKnown(name))),
  };
}

/** Gives a test of whether the site's Shiki has a grammar of some name. */
export function grammarsOf(host: HostOptions, { folder }: Installed): (name: string) => boolean {
  const loaded = (host.languages ?? []).flat();
  const own = loaded.flatMap((each) => (typeof each === 'string' ? each : [each.name, ...(each.aliases ?? [])]));
  const names = new Set([...own, ...Object.keys(host.languageAlias ?? {})].map((name) => name?.toLowerCase()));
  const bundled = folder && findPackage(folder, 'shiki', '@shikijs/langs');
  return (written) => {
    const name = written.toLowerCase().replace(/-vue$/, '');
    return names.has(name) || (bundled !== undefined && existsSync(join(bundled, 'dist', `${name}.mjs`)));
  };
}
