import { detach, type Lexed, type Token, TokenBuffer, typeId } from '@fencelight/core';
import { firstAfter } from '@fencelight/core/stream/follower';
import type { Stream } from '@fencelight/core/stream/stream';

interface Line {
  readonly start: number;
  readonly text: string;
}

const endOf = ({ offset, value }: Token): number => offset + value.length;
const startOf = ({ start }: Line): number => start;

/** The stream's tokens outlive each block that is made of them. */
class KeptBuffer extends TokenBuffer {
  override release(): void {}
}

/** Its text is put together only if someone reads it. */
class Joined implements Lexed {
  readonly tokens: TokenBuffer;
  private joined: string | undefined;

  constructor(private readonly code: GrowingCode) {
    this.tokens = code.tokens;
  }

  get text(): string {
    this.joined ??= this.code.textFrom(0);
    return this.joined;
  }
}

/** A stream's result, in the form that blocks are made of. Each addition costs as much as it changes. */
export class GrowingCode {
  readonly tokens: TokenBuffer = new KeptBuffer();
  /** The code that it has been given. */
  code = '';
  /** The text, a line at a time, since one string would be copied at each addition. */
  private readonly lines: Line[] = [];

  constructor(readonly stream: Stream) {}

  get lexed(): Lexed {
    return new Joined(this);
  }

  /** Takes code that continues the last. Gives the least offset at which the text or its tokens have changed. */
  extend(code: string): number {
    const { stream, tokens } = this;
    // A slice would keep each version of the code alive.
    const settled = stream.push(detach(code.slice(this.code.length)));
    const from = Math.min(stream.changed, tokens.cells[tokens.size - 1] ?? 0);
    stream.changed = Infinity;
    this.code = code;

    const kept = from > 0 ? tokens.indexAt(from - 1) + 2 : 0;
    tokens.size = kept;
    if (kept > 0) tokens.cells[kept - 1] = from;
    let added = '';
    for (const list of [settled, stream.tail()]) {
      for (let i = firstAfter(list, from, endOf); i < list.length; i++) {
        const { type, value, offset } = list[i];
        tokens.add(typeId(type), offset + value.length);
        added += offset < from ? value.slice(from - offset) : value;
      }
    }
    this.replaceText(from, added);
    return from;
  }

  /** The text from the start of a line on. */
  textFrom(offset: number): string {
    let text = '';
    for (let i = this.lineAt(offset); i < this.lines.length; i++) text += this.lines[i].text;
    return text;
  }

  private lineAt(offset: number): number {
    return Math.max(firstAfter(this.lines, offset, startOf) - 1, 0);
  }

  private replaceText(from: number, added: string): void {
    const index = this.lineAt(from);
    const first: Line | undefined = this.lines[index];
    this.lines.length = index;
    const start = first?.start ?? 0;
    const text = (first?.text.slice(0, from - start) ?? '') + added;
    for (let at = 0, end = 0; at < text.length; at = end) {
      end = text.indexOf('\n', at) + 1 || text.length;
      this.lines.push({ start: start + at, text: text.slice(at, end) });
    }
  }
}
