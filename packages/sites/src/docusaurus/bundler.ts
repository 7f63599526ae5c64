// What fencelight asks of webpack, or of Rspack.
import { createHash } from 'node:crypto';
import { version } from '@fencelight/api/version';
import { standIn } from './code-block/stand-in.js';
import { fromDist } from './dist.js';
import type { DocusaurusSite } from './site.js';

type Cache = boolean | { version?: string };

/** Webpack describes its persistent cache in the one place, and Rspack in the other. */
export interface BundlerConfig {
  readonly cache?: Cache;
  readonly experiments?: { readonly cache?: Cache };
}

interface Loader {
  readonly loader?: string;
  readonly options?: { rehypePlugins?: unknown[]; processors?: unknown; importsOf?: unknown };
}

interface Rule {
  use?: Loader | Loader[];
  exclude?: unknown;
}

interface Request {
  request: string;
  readonly contextInfo: { readonly issuer?: string };
}

interface Compiler {
  readonly options: { readonly module: { readonly rules: readonly Rule[] } };
  readonly webpack: {
    readonly NormalModuleReplacementPlugin: new (
      test: RegExp,
      replace: (request: Request) => void,
    ) => { apply(compiler: Compiler): void };
  };
}

const MDX_LOADER = /[\\/]mdx-loader[\\/]/;

/** Pages stay in the bundler's cache until the config's file changes, but these change them too. */
function fingerprint({ highlighter, features }: DocusaurusSite): string {
  const { languages, inlineStyles, plugins = [], ...plain } = highlighter.settings;
  const stages = plugins.map((plugin) => Object.values(plugin).map(String));
  const facts = [version, plain, stages, features, highlighter.theme?.definition];
  return createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16);
}

/** Some Markdown is beyond the config: that of other plugins, and files that are imported from outside all content. */
function reachOtherMarkdown({ options }: Compiler, site: DocusaurusSite, rehypePlugin: unknown): void {
  const loaders = options.module.rules.flatMap((rule) => rule?.use ?? []);
  const found = loaders.flatMap((each) => (MDX_LOADER.test(each?.loader ?? '') && each.options) || []);
  if (found.length === 0) site.check.moved('its MDX loader', "some Markdown may keep Prism's blocks");
  for (const mdx of found.filter(({ rehypePlugins }) => !rehypePlugins?.includes(rehypePlugin))) {
    mdx.rehypePlugins = [...(mdx.rehypePlugins ?? []), rehypePlugin];
    // Those were made without the plugin. The loader makes others.
    delete mdx.processors;
  }
}

/** Loaders run from the last to the first. */
function followImports({ options }: Compiler, { imports }: DocusaurusSite): void {
  const importsOf = (page: string): readonly string[] => imports.get(page) ?? [];
  for (const rule of options.module.rules) {
    const loaders = [rule?.use ?? []].flat();
    const index = loaders.findIndex((each) => MDX_LOADER.test(each?.loader ?? ''));
    if (index < 0) continue;
    loaders.splice(index, 0, { loader: fromDist('docusaurus-loader.js'), options: { importsOf } });
    rule.use = loaders;
  }
}

/** Docusaurus runs Babel in its loose mode, in which spreading a Set or a NodeList gives a list of one. */
function keepFromBabel({ options }: Compiler): void {
  for (const rule of options.module.rules) {
    const usesBabel = [rule?.use ?? []].flat().some((each) => each?.loader?.includes('babel-loader'));
    if (usesBabel) rule.exclude = [rule.exclude ?? [], fromDist('.')].flat();
  }
}

export function bundlerConfig(
  { cache, experiments }: BundlerConfig,
  site: DocusaurusSite,
  rehypePlugin: unknown,
): object {
  const renewed = (old?: Cache): object =>
    typeof old === 'object' ? { cache: { version: `${old.version}-${fingerprint(site)}` } } : {};
  // The config is whole only once every plugin has added to it.
  function apply(compiler: Compiler): void {
    reachOtherMarkdown(compiler, site, rehypePlugin);
    if (site.hasOwnPlugins) followImports(compiler, site);
    keepFromBabel(compiler);
    new compiler.webpack.NormalModuleReplacementPlugin(/^@theme\/CodeBlock$/, (found) => {
      found.request = standIn(found.contextInfo.issuer, site) ?? found.request;
    }).apply(compiler);
  }
  return { ...renewed(cache), experiments: renewed(experiments?.cache), plugins: [{ apply }] };
}
