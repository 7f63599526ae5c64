import type { Root } from 'hast';
import type { VFile } from 'vfile';
import type { Processor, Setup } from './host.js';
import type { Project } from './page.js';
import { highlightPage, rehypePlugin } from './rehype-plugin.js';
import { satteriPlugin } from './satteri-plugin.js';

/** What is used of mdast-util-to-hast's state. */
interface State {
  readonly options: { readonly file?: VFile };
  all(node: unknown): unknown[];
  wrap(nodes: unknown[]): Root['children'];
}

interface Options {
  readonly hastPlugins?: unknown[];
  readonly rehypePlugins?: unknown[];
  remarkRehype?: { readonly handlers?: { root?(state: State, node: unknown): Root } };
}

const isMdx = (processor: unknown): boolean =>
  (processor as { attachers: [{ name: string }][] }).attachers.some(([plugin]) => plugin.name === 'remarkMdx');

/**
 * The plugins given to `mdx()` replace the site's, but it still inherits the options for remark-rehype.
 * So where MDX has not taken our rehype plugin, the handler of the root does its work.
 */
function forUnified(project: Project, { remarkRehype }: Options): { plugin: unknown; root: unknown } {
  let inherited = false;
  const own = remarkRehype?.handlers?.root;
  return {
    plugin: rehypePlugin(project, (processor) => {
      inherited ||= isMdx(processor);
    }),
    root(state: State, node: { position?: Root['position'] }): Root {
      const tree = own?.(state, node) ?? {
        type: 'root',
        children: state.wrap(state.all(node)),
        position: node.position,
      };
      const { file } = state.options;
      if (!inherited && file?.extname === '.mdx') highlightPage(project, tree, file);
      return tree;
    },
  };
}

function optionsOf({ config }: Setup): Options {
  const { processor } = config.markdown as { processor?: Processor };
  return processor?.options ?? config.markdown;
}

/** Adds our plugin to the site's Markdown processor. `cacheKey` goes with it into the config. */
export function addPlugin(setup: Setup, project: Project, cacheKey: { toJSON(): string }): void {
  const { processor } = setup.config.markdown as { processor?: Processor };
  const options = optionsOf(setup);
  if (processor?.name === 'satteri') return void options.hastPlugins?.push({ ...satteriPlugin(project), cacheKey });
  if (processor && processor.name !== 'unified') {
    throw new Error(`fencelight works with the Markdown processors satteri and unified, not "${processor.name}".`);
  }
  const { plugin, root } = forUnified(project, options);
  const rehypePlugins = [[plugin, { cacheKey }]];
  const remarkRehype = { ...options.remarkRehype, handlers: { ...options.remarkRehype?.handlers, root } };
  if (!processor) return void setup.updateConfig({ markdown: { rehypePlugins, remarkRehype: { handlers: { root } } } });
  options.rehypePlugins?.push(...rehypePlugins);
  Object.assign(options, { remarkRehype });
}

/** Takes Expressive Code's plugin, which its integration wraps in a nameless function, from the processor. */
export function removeExpressiveCode(setup: Setup): boolean {
  const { hastPlugins, rehypePlugins } = optionsOf(setup);
  const plugins = hastPlugins ?? rehypePlugins ?? [];
  const index = plugins.findIndex((entry) => {
    const plugin = [entry].flat()[0];
    return typeof plugin === 'function' && /(?:rehype|satteri)ExpressiveCode/.test(String(plugin));
  });
  if (index >= 0) plugins.splice(index, 1);
  return index >= 0;
}

/** `mdx()` with a processor of its own is out of reach. Its compiled pages tell, by a fence that is still bare. */
export function watchMdx({ updateConfig, logger }: Setup, { highlighter }: Project): void {
  let warned = false;
  function transform(code: string, id: string): undefined {
    if (warned || !id.endsWith('.mdx') || /["\s](?:highlight|expressive-code)[\s"\\]/.test(code)) return;
    const language = /(?:class(?:Name)?"?[:=] ?\\?"language-|data-language"?[:=] ?\\?")(\w+)/.exec(code)?.[1];
    if (!language || !highlighter.lexerFor(language)) return;
    warned = true;
    logger.warn(
      `The fences of ${id} are not highlighted, because mdx() does not use the site's Markdown config. ` +
        'Add fencelight/satteri or fencelight/rehype to its plugins, or move its options to "markdown".',
    );
  }
  updateConfig({ vite: { plugins: [{ name: 'fencelight:mdx', enforce: 'post', transform }] } });
}
