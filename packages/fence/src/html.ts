import { forgetText } from '@fencelight/core';
import type { Element } from 'hast';
import type { Block } from './block.js';
import type { Place } from './diagnostic.js';
import type { Highlighter } from './highlighter.js';
import type { Presentation } from './info/presentation.js';
import { HtmlSink } from './render/html-sink.js';
import { closeFrame, openFrame } from './render/write.js';

/** No `require` is left in the build: it bundles the module, and runs it at the first call. */
declare function require(name: 'hast-util-to-html'): typeof import('hast-util-to-html');

/** Few sites need this, and setting up its tables of attributes would slow every import. */
export function hastToHtml(tree: Element): string {
  return require('hast-util-to-html').toHtml(tree);
}

/** The markup before and after the code. For most blocks the info string alone decides it. */
const frames = new WeakMap<Presentation, readonly [Uint8Array, Uint8Array]>();

function frameOf(block: Block, trusted: boolean): readonly [Uint8Array, Uint8Array] {
  let frame = frames.get(block.view);
  if (!frame) {
    frame = [HtmlSink.record((sink) => openFrame(sink, block, trusted)), HtmlSink.record(closeFrame)];
    frames.set(block.view, frame);
  }
  return frame;
}

function writeHtml(highlighter: Highlighter, code: string, info: string, place?: Place): string | undefined {
  if (highlighter.hasHooks) {
    const tree = highlighter.toHast(code, info, place);
    return tree && hastToHtml(tree);
  }
  const block = highlighter.block(code, info, place);
  if (!block) return undefined;
  const sink = new HtmlSink();
  if (block.lines || block.words || block.problem || highlighter.theme) highlighter.write(sink, block);
  else {
    const frame = frameOf(block, highlighter.settings.blockAttributes ?? false);
    sink.replay(frame[0]);
    sink.tokens(block.lexed, 0, block.lexed.text.length);
    sink.replay(frame[1]);
    block.lexed.tokens.release();
  }
  return sink.finish();
}

/** A fence as HTML: the document of `toHast`, without building the tree unless a hook needs it. */
export function renderHtml(highlighter: Highlighter, code: string, info: string, place?: Place): string | undefined {
  try {
    return writeHtml(highlighter, code, info, place);
  } finally {
    forgetText();
  }
}
