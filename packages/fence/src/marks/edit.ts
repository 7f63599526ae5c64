import { type Lexed, TokenBuffer } from '@fencelight/core';

/** A stretch of text, as offsets. */
export type Span = readonly [start: number, end: number];

/** Builds a text and its tokens from stretches of others. */
export class LexedBuilder {
  private readonly tokens = TokenBuffer.take();
  private readonly pieces: string[] = [];
  private length = 0;

  add(type: number, value: string): void {
    this.pieces.push(value);
    this.length += value.length;
    this.tokens.add(type, this.length);
  }

  copy({ text, tokens }: Lexed, start: number, end: number): void {
    if (start >= end) return;
    const { cells } = tokens;
    const shift = this.length - start;
    for (let i = tokens.indexAt(start), at = start; at < end; i += 2) {
      at = Math.min(cells[i + 1], end);
      this.tokens.add(cells[i], at + shift);
    }
    this.pieces.push(text.slice(start, end));
    this.length += end - start;
  }

  finish(): Lexed {
    return { text: this.pieces.join(''), tokens: this.tokens };
  }
}

/** Where the line that holds `offset` ends, before its newline. */
export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset);
  return newline < 0 ? text.length : newline;
}

/** Where each line starts. A final newline starts none. */
export function lineStarts(text: string): number[] {
  const starts: number[] = [];
  for (let at = 0; at < text.length; at = lineEnd(text, at) + 1) starts.push(at);
  return starts;
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at = lineEnd(text, at) + 1) count++;
  return count;
}
