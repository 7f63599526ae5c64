import { Codes, type Lexed } from '@fencelight/core';
import { type Attributes, classesByType, classNames, type Sink } from './sink.js';

const CAPACITY = 1 << 16;
/** Text is copied in pieces of this many characters, so that room is checked once for each piece. */
const PIECE = 1024;
/** Past this, a piece at its longest may not fit, with the tags around it. */
const FULL = CAPACITY - 6 * PIECE - 512;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const bytes = new Uint8Array(CAPACITY);
const { buffer } = bytes;
const view = new DataView(buffer);

const scratch = new DataView(new ArrayBuffer(8));

/** Eight ASCII bytes as one number. A float holds them exactly, since they never spell a NaN. */
function eight(text: string): number {
  for (let i = 0; i < 8; i++) scratch.setUint8(i, text.charCodeAt(i) || 32);
  return scratch.getFloat64(0, true);
}

const SPAN_START = eight('<span cl');
const SPAN_END = eight('</span>');
/** The rest of each class's opening tag, where that is three writes at most, and the whole tag's length. */
const tagRests = new Float64Array(3 * 256);
const tagLengths = new Uint8Array(256);

function learnTag(id: number): void {
  const rest = `ass="${classNames[id]}">`;
  if (rest.length > 24 || id >= tagLengths.length) return;
  for (let i = 0; i < 3; i++) tagRests[3 * id + i] = eight(rest.slice(8 * i, 8 * i + 8));
  tagLengths[id] = 8 + rest.length;
}

const attributeStarts: Record<string, string> = {};
const attributeName = (name: string): string =>
  name === 'className' ? 'class' : name.replace(/^(?:data|aria)/, '$&-').toLowerCase();
const reference = (character: string): string => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
/** As a mask, it turns the -1 of a failed search into an index past any text. */
const NOWHERE = 0x3fffffff;
const BEYOND_ASCII = /[^\0-\x7f]/g;

/**
 * Writes HTML as UTF-8 into one reused buffer, which is much faster than joining thousands of
 * small strings. It escapes as hast-util-to-html does. No user code runs while it is in use.
 */
export class HtmlSink implements Sink {
  private written = '';
  private size = 0;
  private codes: Codes | undefined = undefined;
  /** Where the next of each character that cannot just be copied is. */
  private nextAngle = -1;
  private nextAmpersand = -1;
  private nextWide = -1;

  /** What some calls write. */
  static record(write: (sink: Sink) => void): string {
    const sink = new HtmlSink();
    write(sink);
    return sink.finish();
  }

  finish(): string {
    this.codes?.release();
    this.flush();
    return this.written;
  }

  open(tag: string, attributes: Attributes): void {
    this.markup('<');
    this.markup(tag);
    for (const name in attributes) {
      const value = attributes[name];
      const text = Array.isArray(value) ? value.join(' ') : String(value);
      attributeStarts[name] ??= ` ${attributeName(name)}="`;
      this.markup(attributeStarts[name]);
      this.markup(/["&'`]/.test(text) ? text.replace(/["&'`]/g, reference) : text);
      this.markup('"');
    }
    this.markup('>');
  }

  close(tag: string): void {
    this.markup('</');
    this.markup(tag);
    this.markup('>');
  }

  text(text: string, start: number, end: number): void {
    for (let at = start; at < end; ) {
      if (this.size > FULL) this.flush();
      let size = this.size;
      for (const stop = Math.min(end, at + PIECE); at < stop; at++) {
        const code = text.charCodeAt(at);
        if (code < 128 && code !== 38 && code !== 60) bytes[size++] = code;
        else {
          this.size = size;
          at += this.special(text, at, end);
          size = this.size;
        }
      }
      this.size = size;
    }
  }

  tokens({ text, tokens }: Lexed, start: number, end: number): void {
    this.codes ??= Codes.take(text);
    const source = this.codes.view;
    const classes = classesByType();
    const { cells } = tokens;
    let clearTo = -1;
    let size = this.size;
    for (let i = tokens.indexAt(start), from = start; from < end; i += 2) {
      const id = classes[cells[i]];
      while (cells[i + 1] < end && classes[cells[i + 2]] === id) i += 2;
      const to = Math.min(cells[i + 1], end);
      if (to > clearTo) clearTo = this.nextSpecial(this.codes, from);
      const tagLength = tagLengths[id];
      if (to <= clearTo && size + to - from < FULL && (tagLength > 0 || id === 0)) {
        // Each write may run over, and the next one covers the excess. Plain text takes the same
        // steps with tags of no length. Both cost less than a branch.
        view.setFloat64(size, SPAN_START, true);
        view.setFloat64(size + 8, tagRests[3 * id], true);
        view.setFloat64(size + 16, tagRests[3 * id + 1], true);
        view.setFloat64(size + 24, tagRests[3 * id + 2], true);
        size += tagLength;
        view.setFloat64(size, source.getFloat64(from, true), true);
        view.setFloat64(size + 8, source.getFloat64(from + 8, true), true);
        for (let k = 16; k < to - from; k += 8) view.setFloat64(size + k, source.getFloat64(from + k, true), true);
        size += to - from;
        view.setFloat64(size, SPAN_END, true);
        size += 7 * +(id !== 0);
      } else {
        this.size = size;
        this.span(id, text, from, to);
        size = this.size;
      }
      from = to;
    }
    this.size = size;
  }

  private span(id: number, text: string, start: number, end: number): void {
    if (id !== 0 && tagLengths[id] === 0) learnTag(id);
    if (id !== 0) {
      this.markup('<span class="');
      this.markup(classNames[id]);
      this.markup('">');
    }
    this.text(text, start, end);
    if (id !== 0) this.markup('</span>');
  }

  /** Stretches come in order, so each search goes on from the last and the text is read once. */
  private nextSpecial({ text, isAscii }: Codes, from: number): number {
    if (this.nextAngle < from) this.nextAngle = text.indexOf('<', from) & NOWHERE;
    if (this.nextAmpersand < from) this.nextAmpersand = text.indexOf('&', from) & NOWHERE;
    if (this.nextWide < from) {
      BEYOND_ASCII.lastIndex = from;
      this.nextWide = !isAscii && BEYOND_ASCII.test(text) ? BEYOND_ASCII.lastIndex - 1 : text.length;
    }
    return Math.min(this.nextAngle, this.nextAmpersand, this.nextWide);
  }

  private markup(markup: string): void {
    for (let i = 0; i < markup.length; i++) {
      if (this.size > CAPACITY - 8) this.flush();
      if (markup.charCodeAt(i) < 128) bytes[this.size++] = markup.charCodeAt(i);
      else i += this.special(markup, i, markup.length);
    }
  }

  /** Writes a character that is not one byte. Returns how many further code units it took. */
  private special(text: string, at: number, end: number): number {
    const code = at + 1 < end ? (text.codePointAt(at) as number) : text.charCodeAt(at);
    if (code < 128) this.markup(code === 38 ? '&#x26;' : '&#x3C;');
    else if (code >> 11 === 0x1b) {
      // UTF-8 cannot hold half a surrogate pair.
      this.flush();
      this.written += text[at];
    } else {
      const tails = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      bytes[this.size++] = (0xff80 >> tails) | (code >> (6 * tails));
      for (let i = tails - 1; i >= 0; i--) bytes[this.size++] = 0x80 | ((code >> (6 * i)) & 63);
    }
    return code > 0xffff ? 1 : 0;
  }

  private flush(): void {
    this.written += decoder.decode(new Uint8Array(buffer, 0, this.size));
    this.size = 0;
  }
}
