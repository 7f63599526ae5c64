import { normalizeText, OptionError, quote, type Token } from '@fencelight/core';
import type { Fence, Plugin, SourceFence } from '@fencelight/fence';
import { transformBlock } from './block.js';
import { makeContext } from './context.js';
import { css } from './style.js';
import { type Context, HOOKS, runHook, type Transformer } from './transformer.js';

export type { Transformer as ShikiTransformer };

/** Transformers know a language by the name that the author wrote: `ts`, not `typescript`. */
const WRITTEN_NAME = /^[\w+#-]+(?![\w+#.=-])/;
const READS_NOTATIONS = /^@shikijs\/transformers:notation-/;

function check(transformers: readonly Transformer[]): void {
  if (!Array.isArray(transformers))
    throw new OptionError(`shikiTransformers takes a list of transformers, not ${quote(transformers)}.`);
  for (const each of transformers) {
    if (typeof each === 'object' && HOOKS.some((hook) => typeof each?.[hook] === 'function')) continue;
    const hint = typeof each === 'function' ? ' Call the function.' : '';
    throw new OptionError(`A transformer is an object with a hook, not ${quote(each)}.${hint}`);
  }
}

function preprocess(fence: SourceFence, transformers: Transformer[]): Context {
  const written = WRITTEN_NAME.exec(fence.info)?.[0];
  const lang = written ?? fence.language;
  const options = { lang, meta: { __raw: fence.meta }, transformers: [...transformers], includeExplanation: true };
  const code = normalizeText(fence.code).replace(/\n$/, '');
  const context = makeContext(fence, options, code);
  context.source = runHook(context, 'preprocess', code, options);
  if (context.source !== code) fence.code = `${context.source}\n`;
  if (written && options.lang !== lang) fence.info = options.lang + fence.info.slice(written.length);
  return context;
}

/** A plugin that runs Shiki's transformers, such as Twoslash, over fencelight's tokens. */
export function shikiTransformers(transformers: readonly Transformer[]): Plugin {
  check(transformers);
  const rank = ({ enforce }: Transformer): number => Number(enforce === 'post') - Number(enforce === 'pre');
  const ordered = transformers.toSorted((a, b) => rank(a) - rank(b));
  const takesNotations = ordered.some(({ name = '' }) => READS_NOTATIONS.test(name));
  const contexts = new WeakMap<Fence, Context>();
  const tokens = new WeakMap<Fence, readonly Token[]>();
  return {
    name: 'shiki-transformers',
    source(fence) {
      contexts.set(fence, preprocess(fence, ordered));
      if (takesNotations && fence.code.includes('[!code ')) fence.info += ' notations=false';
    },
    tokens: (fence) => void tokens.set(fence, fence.tokens),
    // This stage asks for an element for each line.
    line() {},
    block: (block, fence) => transformBlock(block, fence, tokens.get(fence) ?? [], contexts.get(fence) as Context),
    css,
  };
}
