import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BundlerConfig, bundlerConfig } from './bundler.js';
import { fromDist } from './dist.js';
import { type Locale, labelsCss } from './labels.js';
import type { DocusaurusSite } from './site.js';

interface Context extends Locale {
  readonly siteDir: string;
  readonly generatedFilesDir: string;
}

/** Docusaurus first calls this hook once React has hydrated the page. */
const afterHydration = (script: string): string =>
  `let started = false;\nexport function onRouteDidUpdate() {\nif (started) return;\nstarted = true;\n${script}}\n`;

/** For a right-to-left locale Docusaurus mirrors every stylesheet, but code still runs left to right. */
const neverMirrored = (css: string): string => `/*rtl:begin:ignore*/\n${css}\n/*rtl:end:ignore*/\n`;

/** The Docusaurus plugin that brings the stylesheet, the buttons and `<CodeBlock>`. */
export function docusaurusPlugin(site: DocusaurusSite, rehypePlugin: unknown): (context: Context) => Promise<object> {
  return async function fencelight(context) {
    site.open(context.siteDir);
    const labels = await labelsCss(context, site.theme);
    return {
      name: 'fencelight',
      getClientModules(): string[] {
        const { copyButton, script } = site.site;
        const folder = join(context.generatedFilesDir, 'fencelight');
        const stylesheet = join(folder, 'style.css');
        mkdirSync(folder, { recursive: true });
        writeFileSync(stylesheet, neverMirrored(readFileSync(fromDist('layout.css'), 'utf8') + labels + site.css));
        const modules = copyButton ? [stylesheet, fromDist('docusaurus-client.js')] : [stylesheet];
        if (!script) return modules;
        const plugins = join(folder, 'plugins.js');
        writeFileSync(plugins, afterHydration(script));
        return [...modules, plugins];
      },
      configureWebpack: (config: BundlerConfig): object => bundlerConfig(config, site, rehypePlugin),
    };
  };
}
