import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '@fencelight/api/version';
import type { Site } from '../integration/index.js';

export interface Logger {
  warn(text: string): void;
}

interface Context {
  readonly siteConfigPath: string;
  readonly generatedFilesDir: string;
}

type Cache = boolean | { version?: string };

/** Webpack describes its persistent cache in the one place, and Rspack in the other. */
interface BundlerConfig {
  readonly cache?: Cache;
  readonly experiments?: { readonly cache?: Cache };
}

/** Fits the blocks to Infima. */
const HOST_CSS = `
div.highlight:where([data-language]) {
  --fencelight-font: var(--ifm-font-family-monospace);
  margin: 0 0 var(--ifm-leading, 1.25em);
}
`;

/** The build puts the stylesheets and the page's scripts beside this module. */
const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The logger is a dependency of Docusaurus, so not every package manager lets the site see it. */
function hostLogger({ siteConfigPath }: Context): Logger {
  const core = createRequire(siteConfigPath).resolve('@docusaurus/core/package.json');
  return createRequire(core)('@docusaurus/logger').default;
}

/** Pages stay in the bundler's cache until the config's file changes, but these change them too. */
function fingerprint({ highlighter }: Site): string {
  const { languages, inlineStyles, plugins = [], ...plain } = highlighter.settings;
  const stages = plugins.map((plugin) => Object.values(plugin).map(String));
  const facts = [version, plain, stages, highlighter.theme?.name];
  return createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16);
}

/** Docusaurus first calls this hook once React has hydrated the page. */
const afterHydration = (script: string): string =>
  `let started = false;\nexport function onRouteDidUpdate() {\nif (started) return;\nstarted = true;\n${script}}\n`;

/** The Docusaurus plugin that brings the stylesheet and the copy button. */
export function docusaurusPlugin(site: Site, useLogger: (logger: Logger) => void): (context: Context) => object {
  return function fencelight(context) {
    useLogger(hostLogger(context));
    return {
      name: 'fencelight',
      getClientModules(): string[] {
        const folder = join(context.generatedFilesDir, 'fencelight');
        const stylesheet = join(folder, 'style.css');
        mkdirSync(folder, { recursive: true });
        writeFileSync(stylesheet, readFileSync(fromHere('layout.css'), 'utf8') + HOST_CSS + site.css);
        const modules = site.copyButton ? [stylesheet, fromHere('docusaurus-client.js')] : [stylesheet];
        if (!site.script) return modules;
        const script = join(folder, 'plugins.js');
        writeFileSync(script, afterHydration(site.script));
        return [...modules, script];
      },
      configureWebpack({ cache, experiments }: BundlerConfig): object {
        const renewed = (old?: Cache): object =>
          typeof old === 'object' ? { cache: { version: `${old.version}-${fingerprint(site)}` } } : {};
        return { ...renewed(cache), experiments: renewed(experiments?.cache) };
      },
    };
  };
}
