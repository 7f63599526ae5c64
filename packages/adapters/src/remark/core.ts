import { bareKit } from '@fencelight/api/kits/bare';
import { Highlighter, type Settings } from '@fencelight/fence';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { shielded } from '../shield.js';
import { highlightTree } from './plugin.js';

export type { Settings };

/** A remark plugin that highlights code blocks. It carries no language: add them with `languages`. */
export default function remarkFencelight(
  this: unknown,
  settings?: Settings | null,
): (tree: Root, file: VFile) => undefined {
  const highlighter = new Highlighter(bareKit, settings);
  return shielded<Root>(this, (tree, file) => highlightTree(highlighter, tree, file));
}
