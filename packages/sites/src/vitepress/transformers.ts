// The site's `markdown.codeTransformers`, run as VitePress runs them.
import type { Plugin } from '@fencelight/fence';
import { shikiTransformers } from '@fencelight/shiki';
import { type Context, HOOKS, runHook, type Transformer } from '@fencelight/shiki/transformer';
import { asTemplate, type asText } from './vue.js';

/** A transformer that writes Vue's components into a block, as Twoslash does, takes this one out of the list. */
const V_PRE = 'vitepress:v-pre';

export class Transformers {
  /** Empty for a site that has no transformers. */
  readonly plugins: Plugin[] = [];
  /** Of the block that is being rendered. */
  private context: Context | undefined;

  constructor(given: readonly Transformer[] = []) {
    const own = given.filter((each) => HOOKS.some((hook) => each?.[hook]));
    if (own.length === 0) return;
    const keep = (context: Context): void => {
      this.context = context;
    };
    const first: Transformer = {
      name: V_PRE,
      enforce: 'pre',
      preprocess(this: Context) {
        keep(this);
        this.options.lang = this.options.lang.toLowerCase().replace(/-vue$/, '');
      },
    };
    // The site's notations add to VitePress's, which we read. Under their own names they would replace ours.
    const added = own.map((each) =>
      each.name?.includes(':notation-') ? { ...each, name: `site:${each.name}` } : each,
    );
    // The site has its stylesheets for them already.
    this.plugins.push({ ...shikiTransformers([first, ...added]), css: undefined });
  }

  /** Renders a block with `render`, and gives it as Vue must see it. */
  finish(render: () => string | undefined, forVue: typeof asText): string | undefined {
    this.context = undefined;
    const html = render();
    const context = this.context as Context | undefined;
    if (!html || !context) return forVue(html);
    const done = html.replace(/<pre[ >].*<\/pre>/s, (pre) => runHook(context, 'postprocess', pre, context.options));
    return context.options.transformers.some(({ name }) => name === V_PRE) ? forVue(done) : asTemplate(done);
  }
}
