import { byteOf, type Source, STOP, type Text } from '../engine/codes.js';

const BLOCK_BITS = 12;
/** To copy a text is this many times cheaper than to lex it. */
const COPY_SPEED = 4;
const BLOCK = 1 << BLOCK_BITS;
/** So much of the end is kept apart from the blocks, and up to four times as much. */
const RECENT = 48;

/** A text whose end changes. It is kept in blocks, since to read from a string that has grown is to copy all of it. */
export class GrowingText implements Source, Text {
  length = 0;
  bytes = new Uint8Array(256).fill(STOP, 0, 1);
  rows = new Int32Array(256);
  readonly text: Text = this;
  private readonly blocks: string[] = [''];
  /** The text after the blocks, which is all that most changes copy, and where it starts. */
  private recent = '';
  private recentStart = 0;
  private joined: string | undefined = '';

  /** Keeps the first `kept` characters, and puts `rest` after them. */
  replace(kept: number, rest: string): void {
    const from = Math.min(kept, this.recentStart);
    const pending = this.slice(from, kept) + rest;
    const older = pending.length > 4 * RECENT ? pending.length - RECENT : 0;
    if (older > 0 || from < this.recentStart) this.store(from, pending.slice(0, older));
    this.recent = pending.slice(older);
    this.length = kept + rest.length;
    this.joined = undefined;
    if (this.length >= this.bytes.length) this.grow();
    for (let i = 0; i < rest.length; i++) this.bytes[kept + i] = byteOf(rest.charCodeAt(i));
    this.bytes[this.length] = STOP;
  }

  slice(start = 0, end = this.length): string {
    const { recent, recentStart } = this;
    if (start >= recentStart) return recent.slice(start - recentStart, Math.max(0, end - recentStart));
    let text = '';
    for (let at = start, stop = Math.min(end, recentStart); at < stop; at = (at | (BLOCK - 1)) + 1) {
      text += this.blocks[at >> BLOCK_BITS].slice(at % BLOCK, (at % BLOCK) + stop - at);
    }
    return end > recentStart ? text + recent.slice(0, end - recentStart) : text;
  }

  charCodeAt(index: number): number {
    if (index >= this.recentStart) return this.recent.charCodeAt(index - this.recentStart);
    return this.blocks[index >> BLOCK_BITS].charCodeAt(index % BLOCK);
  }

  codePointAt(index: number): number | undefined {
    return this.slice(index, index + 2).codePointAt(0);
  }

  /** As one string, which is work to make and to read. */
  whole(meter: { spent: number }): string {
    if (this.joined === undefined) meter.spent += this.length / COPY_SPEED;
    return this.toString();
  }

  toString(): string {
    this.joined ??= this.slice();
    return this.joined;
  }

  /** Ends the blocks with `text`, at `from`. */
  private store(from: number, text: string): void {
    const { blocks } = this;
    const first = from >> BLOCK_BITS;
    const pending = blocks[first].slice(0, from % BLOCK) + text;
    blocks.length = first;
    for (let at = 0; at <= pending.length; at += BLOCK) blocks.push(pending.slice(at, at + BLOCK));
    this.recentStart = from + text.length;
  }

  private grow(): void {
    const larger = new Uint8Array(2 * this.length);
    larger.set(this.bytes);
    this.bytes = larger;
    this.rows = new Int32Array(larger.length);
  }
}
