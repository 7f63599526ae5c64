import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter, type Settings } from '@fencelight/fence';
import type { MarkedExtension } from 'marked';
import { makeExtension } from './extension.js';

export type { Settings };

/** An extension for `marked.use` that highlights code blocks. It carries every language. */
export default function markedFencelight(settings?: Settings | null): MarkedExtension {
  return makeExtension(new Highlighter(fullKit, settings));
}
