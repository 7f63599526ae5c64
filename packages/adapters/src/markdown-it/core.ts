import { bareKit } from '@fencelight/api/kits/bare';
import { Highlighter, type Settings } from '@fencelight/fence';
import { install, type MarkdownIt } from './plugin.js';

export type { Settings };

/** A markdown-it plugin that highlights code blocks. It carries no language: add them with `languages`. */
export default function markdownItFencelight(md: MarkdownIt, settings?: Settings | null): void {
  install(md, new Highlighter(bareKit, settings));
}
