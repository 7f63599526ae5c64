// The stages of one block, in their order.
import { quote } from '@fencelight/core';
import type { Element } from 'hast';
import type { Block } from '../block.js';
import { countLines } from '../marks/edit.js';
import { paintLines } from '../marks/lines.js';
import { replaceLines } from '../render/hooks.js';
import { applyWraps, type Wrapping, withWraps } from '../render/wraps.js';
import type { Draft } from './draft.js';
import type { Plugin } from './plugin.js';

/** Stages are synchronous. A promise would be put into the tree, or do its work too late. */
function checked(result: unknown): Element | undefined {
  if (result === undefined || (result as Element | null)?.type === 'element') return result as Element | undefined;
  throw new TypeError(`A stage must return an element or nothing, not ${quote(result)}.`);
}

/** Gives the plugins that take part in the fence. */
export function runSource(draft: Draft, plugins: readonly Plugin[]): Plugin[] {
  const active: Plugin[] = [];
  for (const plugin of plugins) {
    draft.running = plugin;
    if (plugin.when && !plugin.when(draft)) continue;
    active.push(plugin);
    if (plugin.source) draft.edit(plugin);
  }
  return active;
}

/** Gives the block with the plugins' marks. */
export function runTokens(draft: Draft, plugins: readonly Plugin[], block: Block): Block {
  draft.block = block;
  draft.code = block.lexed.text;
  for (const plugin of plugins) {
    draft.running = plugin;
    plugin.tokens?.(draft);
  }
  const { data, marks, wraps } = draft;
  let { lines } = block;
  if (!block.bare && (marks || plugins.some(({ line }) => line))) {
    const added = paintLines(marks ?? [], countLines(draft.code));
    lines = lines?.map((bits, i) => bits | added[i]) ?? added;
  }
  const wrapping: Wrapping | undefined = wraps && ((sink, write) => withWraps(sink, wraps, write));
  return data || wraps || lines !== block.lines ? { ...block, data, wrapping, lines } : block;
}

export const needsTree = (draft: Draft, plugins: readonly Plugin[]): boolean =>
  draft.wraps !== undefined || plugins.some(({ line, block }) => line || block);

export function runTree(draft: Draft, plugins: readonly Plugin[], root: Element): Element {
  const each = (element: Element, run: (plugin: Plugin, element: Element) => unknown): Element =>
    plugins.reduce((current, plugin) => {
      draft.running = plugin;
      return checked(run(plugin, current)) ?? current;
    }, element);
  if (draft.wraps) applyWraps(root, draft.wraps);
  if (!draft.block?.bare && plugins.some(({ line }) => line)) {
    replaceLines(root, (element, line) => {
      const number = draft.plan.view.firstNumber + line - 1;
      const context = { fence: draft, line, number, sourceLine: draft.removed?.sourceLine(line) ?? line };
      return each(element, (plugin, current) => plugin.line?.(current, context));
    });
  }
  return each(root, (plugin, current) => plugin.block?.(current, draft));
}
