import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { Highlighter, type Settings } from '#fence';
import { library } from '#fencelight/core-library';
import { type Host, highlightTree } from './plugin.js';

export type { Settings };

/** A rehype plugin that highlights code blocks. It carries no language: add them with `languages`. */
export default function rehypeFencelight(
  this: unknown,
  settings?: Settings | null,
): (tree: Root, file: VFile) => undefined {
  const highlighter = new Highlighter(library, settings);
  return (tree, file) => highlightTree(highlighter, tree, file, this as Host | undefined);
}
