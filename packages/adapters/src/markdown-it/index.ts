import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter, type Settings } from '@fencelight/fence';
import { install, type MarkdownIt } from './plugin.js';

export type { Settings };

/** A markdown-it plugin that highlights code blocks. It carries every language. */
export default function markdownItFencelight(md: MarkdownIt, settings?: Settings | null): void {
  install(md, new Highlighter(fullKit, settings));
}
