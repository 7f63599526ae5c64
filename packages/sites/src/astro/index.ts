import { fileURLToPath } from 'node:url';
import { DiagnosticPrinter, type SiteSettings, setUpSite } from '../integration/index.js';
import { cacheKey } from './cache-key.js';
import type { Integration, Processor, Setup } from './host.js';
import type { Project } from './page.js';
import { rehypePlugin } from './rehype-plugin.js';
import { satteriPlugin } from './satteri-plugin.js';

export { default as satteriFencelight } from './satteri.js';
export type { SiteSettings as Settings };

const THEME_ID = 'virtual:fencelight/theme.css';

function addPlugin({ config, updateConfig }: Setup, project: Project): void {
  const { processor } = config.markdown as { processor?: Processor };
  const key = { cacheKey: cacheKey(project.highlighter.settings) };
  const options = processor?.options as Record<'hastPlugins' | 'rehypePlugins', unknown[]>;
  if (!processor) updateConfig({ markdown: { rehypePlugins: [[rehypePlugin(project), key]] } });
  else if (processor.name === 'unified') options.rehypePlugins.push([rehypePlugin(project), key]);
  else if (processor.name === 'satteri') options.hastPlugins.push({ ...satteriPlugin(project), ...key });
  else throw new Error(`fencelight works with the Markdown processors satteri and unified, not "${processor.name}".`);
}

function addStyles({ updateConfig, injectScript }: Setup, css: string): void {
  const plugin = {
    name: 'fencelight:theme',
    resolveId: (id: string) => (id === THEME_ID ? `\0${THEME_ID}` : undefined),
    load: (id: string) => (id.split('?')[0] === `\0${THEME_ID}` ? css : undefined),
  };
  updateConfig({ vite: { plugins: [plugin] } });
  injectScript('page-ssr', `import 'fencelight/layout.css';\nimport '${THEME_ID}';`);
}

function addCopyButton({ updateConfig, injectScript }: Setup): void {
  injectScript('page', "import 'fencelight/client';");
  // The dev server would otherwise find it late, and reload the page.
  updateConfig({ vite: { optimizeDeps: { exclude: ['fencelight/client'] } } });
}

/** The Astro integration: highlights in place of Shiki, and brings the stylesheet and the copy button. */
export default function fencelight(settings?: SiteSettings | null): Integration {
  const { highlighter, css, copyButton, script } = setUpSite(settings);
  const errors: unknown[] = [];
  return {
    name: 'fencelight',
    hooks: {
      'astro:config:setup'(setup) {
        setup.updateConfig({ markdown: { syntaxHighlight: false } });
        addPlugin(setup, {
          highlighter,
          printer: new DiagnosticPrinter((text) => setup.logger.warn(text)),
          root: fileURLToPath(setup.config.root),
          onError: (error) => errors.push(error),
        });
        addStyles(setup, css);
        if (copyButton) addCopyButton(setup);
        if (script) setup.injectScript('page', script);
      },
      // Collections are rendered by now. Astro 5 only logs an error there, and would publish the page empty.
      'astro:build:start'() {
        if (errors.length > 0) throw errors[0];
      },
    },
  };
}
