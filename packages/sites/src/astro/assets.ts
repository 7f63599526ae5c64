import { renderHtml } from '@fencelight/fence/html';
import type { Setup } from './host.js';
import type { Project } from './page.js';
import { addModules, share } from './virtual.js';

const THEME = 'virtual:fencelight/theme.css';
const LAYOUT = 'fencelight/layout.css';

/** Loads the stylesheets on every page. */
export function addStyles(setup: Setup, css: string): void {
  addModules(setup, { [THEME]: () => css });
  setup.injectScript('page-ssr', `import '${LAYOUT}';\nimport '${THEME}';`);
}

export function addCopyButton({ updateConfig, injectScript }: Setup): void {
  injectScript('page', "import 'fencelight/client';");
  // The dev server would otherwise find it late, and reload the page.
  updateConfig({ vite: { optimizeDeps: { exclude: ['fencelight/client'] } } });
}

const withLayout = (css: string): string => css && `@import '${LAYOUT}';\n${css}`;

/** A deployed server gets the settings that are plain data. */
function forServer({ highlighter }: Project): string {
  const { languages, plugins, inlineStyles, ...plain } = highlighter.settings;
  return `import { fenceToHtml } from 'fencelight';
const settings = ${JSON.stringify({ ...plain, exclude: [] })};
const onServer = (code, info) => fenceToHtml(code, info, settings);`;
}

/** The modules behind `fencelight/astro/Code.astro`. It brings `css` itself, for a site whose pages do not. */
export function addComponent(setup: Setup, project: Project, css: () => string): void {
  const { highlighter, printer } = project;
  function render(code: string, info: string, page: string): string | undefined {
    const place = printer.place(page, () => ({ line: 1, column: 1 }));
    // No other plugin will take an excluded language from here.
    return renderHtml(highlighter, code, info, place) ?? renderHtml(highlighter, code, 'text', place);
  }
  const shared = share(setup, 'Code', render);
  addModules(setup, {
    'virtual:fencelight/code': () =>
      setup.config.adapter
        ? `${forServer(project)}\nexport default ${shared} ?? onServer;`
        : `export default ${shared};`,
    'virtual:fencelight/code.css': () => withLayout(css()),
  });
}
