import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter, type Settings } from '@fencelight/fence';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { shielded } from '../shield.js';
import { highlightTree } from './plugin.js';

export type { Settings };

/** A remark plugin that highlights code blocks. It carries every language. */
export default function remarkFencelight(
  this: unknown,
  settings?: Settings | null,
): (tree: Root, file: VFile) => undefined {
  const highlighter = new Highlighter(fullKit, settings);
  return shielded<Root>(this, (tree, file) => highlightTree(highlighter, tree, file));
}
