import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter, type Settings } from '@fencelight/fence';
import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { shielded } from '../shield.js';
import { type Host, highlightTree } from './plugin.js';

export type { Settings };

/** A rehype plugin that highlights code blocks. It carries every language. */
export default function rehypeFencelight(
  this: unknown,
  settings?: Settings | null,
): (tree: Root, file: VFile) => undefined {
  const highlighter = new Highlighter(fullKit, settings);
  return shielded<Root>(this, (tree, file) => highlightTree(highlighter, tree, file, this as Host | undefined));
}
