import { type Lexed, typeNames } from '@fencelight/core';
import * as at from './layout.js';
import type { Memory } from './memory.js';

/** Has the machine write tokens as HTML. It gives up on what does not fit, and `HtmlSink` writes that. */
export class Writer {
  private readonly classes: string[] = [];

  constructor(private readonly memory: Memory) {}

  write({ text, tokens }: Lexed, classOf: (type: number) => string): string | undefined {
    const { memory } = this;
    const { exports, free, bytes } = memory;
    if (typeNames.length > at.MOST_TYPES) return undefined;
    if (tokens.stamp !== memory.stamp) {
      if (!memory.put(text)) return undefined;
      memory.words.set(tokens.cells.subarray(0, tokens.size), at.TOKENS / 4);
    }
    for (let isWide = false; ; ) {
      const end: number = isWide ? exports.writeWide(free, tokens.size) : exports.writeNarrow(free, tokens.size);
      if (end > 0) return bytes.toString(isWide ? 'utf16le' : 'latin1', at.HTML, end);
      if (end < 0 ? !this.learn(tokens, classOf) : isWide) return undefined;
      isWide ||= end === 0;
    }
  }

  /** Puts in the tag of each type among the tokens. */
  private learn({ cells, size }: Lexed['tokens'], classOf: (type: number) => string): boolean {
    const { classes } = this;
    const { bytes, words } = this.memory;
    for (let i = 0; i < size; i += 2) {
      const address = at.TAGS + cells[i] * at.TAG_BYTES;
      if (words[address / 4] !== 0) continue;
      const name = classOf(cells[i]);
      const tag = name && `<span class="${name}">`;
      if (tag.length > at.TAG_BYTES - 4) return false;
      if (!classes.includes(name)) classes.push(name);
      words[address / 4] = (tag.length << 16) | (classes.indexOf(name) + 1);
      bytes.write(tag, address + 4, 'latin1');
    }
    return true;
  }
}
