import { bareKit } from '@fencelight/api/kits/bare';
import { Highlighter, type Settings } from '@fencelight/fence';
import type { MarkedExtension } from 'marked';
import { makeExtension } from './extension.js';

export type { Settings };

/** An extension for `marked.use` that highlights code blocks. It carries no language: add them with `languages`. */
export default function markedFencelight(settings?: Settings | null): MarkedExtension {
  return makeExtension(new Highlighter(bareKit, settings));
}
