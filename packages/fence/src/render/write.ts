import type { Block } from '../block.js';
import { LINE_MARKS } from '../info/presentation.js';
import { countLines, lineEnd } from '../marks/edit.js';
import { bitOf } from '../marks/lines.js';
import { WORD_KINDS } from '../marks/words.js';
import type { Attributes, Sink } from './sink.js';
import type { WriteStretch } from './wraps.js';

const COLLAPSE = bitOf('collapse');

function writeStretch(sink: Sink, { lexed, words }: Block, start: number, end: number): void {
  if (!words) {
    sink.tokens(lexed, start, end);
    return;
  }
  for (let from = start, to = start; from < end; from = to) {
    while (to < end && words[to] === words[from]) to++;
    const kind = WORD_KINDS[words[from]];
    if (kind) sink.open('mark', kind === 'mark' ? {} : { className: [`word-${kind}`] });
    sink.tokens(lexed, from, to);
    if (kind) sink.close('mark');
  }
}

function openCollapsed(sink: Sink, lines: Uint8Array, first: number): void {
  let count = 0;
  while (lines[first + count] & COLLAPSE) count++;
  sink.open('details', {});
  sink.open('summary', { ariaLabel: `${count} collapsed line${count === 1 ? '' : 's'}` });
  sink.close('summary');
}

function writeLines(sink: Sink, block: Block, lines: Uint8Array, write: WriteStretch, from: number): void {
  const { text } = block.lexed;
  const { firstNumber, numberStep } = block.view;
  for (let i = countLines(text.slice(0, from)), start = from; i < lines.length; i++) {
    const end = lineEnd(text, start);
    const marks = lines[i] & ~COLLAPSE;
    const attributes: Attributes = {
      className: marks ? ['line', ...LINE_MARKS.filter((mark) => marks & bitOf(mark))] : ['line'],
    };
    if (block.numbered && (firstNumber + i) % numberStep === 0) attributes.dataLine = String(firstNumber + i);
    if (lines[i] & ~lines[i - 1] & COLLAPSE) openCollapsed(sink, lines, i);
    sink.open('span', attributes);
    write(start, end);
    sink.close('span');
    sink.text(text, end, Math.min(end + 1, text.length));
    if (lines[i] & ~lines[i + 1] & COLLAPSE) sink.close('details');
    start = end + 1;
  }
}

function frameAttributes({ language, view, numbered, lines, data }: Block, trusted: boolean): Attributes {
  const className = ['highlight'];
  const attributes: Attributes = { className, dataLanguage: language, ...data };
  if (view.wrap) className.push('wrap');
  for (const name of view.classes) if (trusted || name === 'no-copy') className.push(name);
  if (trusted && view.id) attributes.id = view.id;
  // The stylesheet leaves room for two digits unless told otherwise.
  const digits = numbered && lines ? String(view.firstNumber + lines.length - 1).length : 0;
  if (digits > 2) attributes.dataDigits = String(digits);
  return attributes;
}

/** `trusted` lets an attribute list's id and classes through. */
export function openFrame(sink: Sink, block: Block, trusted: boolean): void {
  sink.open('div', frameAttributes(block, trusted));
  if (block.view.title) {
    const title = block.view.title.replace(/[\0-\x1f]/g, ' ');
    sink.open('span', { className: ['filename'] });
    sink.text(title, 0, title.length);
    sink.close('span');
    // Search indexers read no CSS, and would join the title to the first word of code.
    sink.text('\n', 0, 1);
  }
  sink.open('pre', { tabIndex: 0 });
  sink.open('code', { className: [`language-${block.language}`] });
}

export function closeFrame(sink: Sink): void {
  sink.close('code');
  sink.close('pre');
  sink.close('div');
}

/** `from` is where one of the children of `code` starts, and a line too if there are lines. */
export function writeBlock(sink: Sink, block: Block, trusted: boolean, from = 0): void {
  openFrame(sink, block, trusted);
  let write: WriteStretch = (start, end) => writeStretch(sink, block, start, end);
  if (block.wrapping) write = block.wrapping(sink, write);
  if (block.lines) writeLines(sink, block, block.lines, write, from);
  else write(from, block.lexed.text.length);
  closeFrame(sink);
}

export function writeInline(sink: Sink, block: Block): void {
  const { language, lexed } = block;
  sink.open('code', { className: ['highlight', `language-${language}`], dataLanguage: language });
  writeStretch(sink, block, 0, lexed.text.length - Number(lexed.text.endsWith('\n')));
  sink.close('code');
}
