import { normalizeText, OptionError, quote, type Token } from '@fencelight/core';
import type { Fence, Plugin } from '@fencelight/fence';
import { transformBlock } from './block.js';
import { makeContext } from './context.js';
import { script } from './keyboard.js';
import { css } from './style.js';
import { type Context, HOOKS, runHook, type Transformer } from './transformer.js';

export type { Transformer as ShikiTransformer };

/** Transformers know a language by the name that the author wrote: `ts`, not `typescript`. */
const WRITTEN_NAME = /^[\w+#-]+(?![\w+#.=-])/;
const NOTATION = '@shikijs/transformers:notation-';

const sourceOf = ({ code }: Fence): string => normalizeText(code).replace(/\n$/, '');

function check(transformers: readonly Transformer[]): void {
  if (!Array.isArray(transformers))
    throw new OptionError(`shikiTransformers takes a list of transformers, not ${quote(transformers)}.`);
  for (const each of transformers) {
    if (typeof each === 'object' && HOOKS.some((hook) => typeof each?.[hook] === 'function')) continue;
    const hint = typeof each === 'function' ? ' Call the function.' : '';
    throw new OptionError(`A transformer is an object with a hook, not ${quote(each)}.${hint}`);
  }
}

function preprocess(fence: Fence, transformers: Transformer[]): Context {
  const lang = WRITTEN_NAME.exec(fence.info)?.[0] ?? fence.language;
  const options = { lang, meta: { __raw: fence.meta }, transformers: [...transformers], includeExplanation: true };
  const context = makeContext(fence, options, sourceOf(fence));
  context.source = runHook(context, 'preprocess', context.source, options);
  return context;
}

/** Whether a transformer may have work left after `preprocess`. Only of Shiki's own is it known when they have none. */
function isBusy(transformer: Transformer, { meta, source }: Context): boolean {
  const { name = '' } = transformer;
  if (name === '@shikijs/vitepress-twoslash') return 'twoslash' in meta;
  if (name.includes(NOTATION)) return source.includes('[!code');
  return HOOKS.some((hook) => transformer[hook] && !hook.endsWith('process'));
}

function hasEffect(fence: Fence, context: Context): boolean {
  const { lang, decorations = [], transformers } = context.options;
  if (context.source !== sourceOf(fence) || lang !== (WRITTEN_NAME.exec(fence.info)?.[0] ?? lang)) return true;
  return decorations.length > 0 || transformers.some((each) => isBusy(each, context));
}

/** A plugin that runs Shiki's transformers, such as Twoslash, over fencelight's tokens. */
export function shikiTransformers(transformers: readonly Transformer[]): Plugin {
  check(transformers);
  const rank = ({ enforce }: Transformer): number => Number(enforce === 'post') - Number(enforce === 'pre');
  const ordered = transformers.toSorted((a, b) => rank(a) - rank(b));
  const takesNotations = ordered.some(({ name = '' }) => name.startsWith(NOTATION));
  const contexts = new WeakMap<Fence, Context>();
  const tokens = new WeakMap<Fence, readonly Token[]>();
  return {
    name: 'shiki-transformers',
    when(fence) {
      const context = preprocess(fence, ordered);
      contexts.set(fence, context);
      return hasEffect(fence, context);
    },
    source(fence) {
      const { source, options } = contexts.get(fence) as Context;
      if (source !== sourceOf(fence)) fence.code = `${source}\n`;
      fence.info = fence.info.replace(WRITTEN_NAME, () => options.lang);
      if (takesNotations && fence.code.includes('[!code ')) fence.info += ' notations=false';
    },
    tokens: (fence) => void tokens.set(fence, fence.tokens),
    // This stage asks for an element for each line.
    line() {},
    block: (block, fence) => transformBlock(block, fence, tokens.get(fence) ?? [], contexts.get(fence) as Context),
    css,
    script,
  };
}
