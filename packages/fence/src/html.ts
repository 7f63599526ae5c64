import { forgetText, platform } from '@fencelight/core';
import serializer from '@fencelight/fence/render/serializer';
import type { Element, Root } from 'hast';
import type { Block } from './block.js';
import type { Place } from './diagnostic.js';
import type { Highlighter } from './highlighter.js';
import type { Presentation } from './info/presentation.js';
import { HtmlSink } from './render/html-sink.js';
import { classOf } from './render/sink.js';
import { closeFrame, openFrame } from './render/write.js';

export const hastToHtml = (tree: Element | Root): string => serializer.toHtml(tree);

interface Frame {
  readonly open: string;
  readonly close: string;
  /** The attributes from plugins that it was written with. */
  readonly data: string | undefined;
}

/** The markup before and after the code. For most blocks the info string alone decides it. */
const frames = new WeakMap<Presentation, Frame>();

function frameOf(block: Block, trusted: boolean): Frame {
  const data = block.data && JSON.stringify(block.data);
  const known = frames.get(block.view);
  if (known && known.data === data) return known;
  const open = HtmlSink.record((sink) => openFrame(sink, block, trusted));
  const frame = { open, close: HtmlSink.record(closeFrame), data };
  frames.set(block.view, frame);
  return frame;
}

/** Plugins can put text of any length into a frame, and only a short one is worth keeping. */
function isShort({ view, data }: Block): boolean {
  let length = view.title?.length ?? 0;
  for (const name in data) length += data[name].length;
  return length < 256;
}

function writeHtml(highlighter: Highlighter, block: Block): string {
  if (block.lines || block.words || block.problem || highlighter.theme || !isShort(block))
    return HtmlSink.record((sink) => highlighter.write(sink, block));
  const { lexed } = block;
  const { open, close } = frameOf(block, highlighter.settings.blockAttributes ?? false);
  const code =
    platform.accelerator?.html(lexed, classOf) ?? HtmlSink.record((sink) => sink.tokens(lexed, 0, lexed.text.length));
  return open + code + close;
}

/** A fence as HTML: the document of `toHast`, without building the tree unless a plugin or a hook needs it. */
export function renderHtml(highlighter: Highlighter, code: string, info: string, place?: Place): string | undefined {
  try {
    const rendered = highlighter.render(code, info ?? '', place);
    if (!rendered) return undefined;
    const html = rendered.tree ? hastToHtml(rendered.tree) : writeHtml(highlighter, rendered.block);
    rendered.block.lexed.tokens.release();
    return html;
  } finally {
    forgetText();
  }
}
