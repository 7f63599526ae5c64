import { bareKit } from '@fencelight/api/kits/bare';
import { Highlighter, type Settings } from '@fencelight/fence';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { highlightTree } from './plugin.js';

export type { Settings };

/** A remark plugin that highlights code blocks. It carries no language: add them with `languages`. */
export default function remarkFencelight(settings?: Settings | null): (tree: Root, file: VFile) => undefined {
  const highlighter = new Highlighter(bareKit, settings);
  return (tree, file) => highlightTree(highlighter, tree, file);
}
