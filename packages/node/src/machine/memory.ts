import { type TokenType, typeId } from '@fencelight/core';
import * as at from './layout.js';

/** Gives one of the files that the build has stored, if it is there. */
export type Read = (name: string) => Buffer | undefined;

/** What `assembly/index.ts` exports. */
interface Exports {
  classify(program: number, text: number, length: number, rangeCount: number): number;
  run(...registers: number[]): number;
  writeNarrow(text: number, size: number): number;
  writeWide(text: number, size: number): number;
}

const PAGE = 1 << 16;
/** A text takes three bytes a code unit, and a few for its edges. */
const spaceFor = (text: string): number => (3 * text.length + 15) & ~3;

/** The running module, and what is in its memory. That grows only by the stored files, so the build bounds it. */
export class Memory {
  readonly exports: Exports;
  readonly rangeCount: number;
  bytes: Buffer;
  words: Int32Array;
  /** Where the next text goes. Whoever puts one sets this back afterwards. */
  free = at.TEXTS;
  /** Changes whenever the text at `free`, or the tokens, may. */
  stamp = 1;
  private readonly memory = new WebAssembly.Memory({ initial: Math.ceil(at.FILES / PAGE) + 1 });
  private readonly programs = new Map<string, number>();
  private end = at.FILES;

  /** Throws where WebAssembly or a file is missing. */
  constructor(private readonly read: Read) {
    const { memory } = this;
    const module = new WebAssembly.Module(read('machine.wasm') as BufferSource);
    this.exports = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Exports;
    this.bytes = Buffer.from(memory.buffer);
    this.words = new Int32Array(memory.buffer);
    this.append(read('ranges.bin') as Buffer);
    this.rangeCount = (this.end - at.FILES) / 4;
  }

  /** The address of a language's program, or 0 if it has none. */
  program(name: string): number {
    let program = this.programs.get(name);
    if (program === undefined) {
      const file = this.read(`${name}.bin`);
      program = file ? this.link(this.append(file) + this.words[this.end / 4 - 1]) : 0;
      this.programs.set(name, program);
    }
    return program;
  }

  /** Copies a text to `free`, and says whether there was room. */
  put(text: string): boolean {
    if (this.free + spaceFor(text) > at.HTML) return false;
    this.stamp++;
    this.bytes.write(text, this.free, 'utf16le');
    return true;
  }

  /** Keeps the text that has just been put from being written over. */
  hold(text: string): void {
    this.free += spaceFor(text);
  }

  private append(file: Buffer): number {
    const { memory, end: start } = this;
    this.end += file.length;
    if (this.end > this.bytes.length) {
      memory.grow(Math.ceil((this.end - this.bytes.length) / PAGE));
      this.bytes = Buffer.from(memory.buffer);
      this.words = new Int32Array(memory.buffer);
    }
    this.bytes.set(file, start);
    return start;
  }

  /** Types get their ids in the order that they are first used, so the build cannot know them. */
  private link(program: number): number {
    const { bytes, words } = this;
    const ids = program + words[(program + at.TYPE_IDS) / 4];
    const names = bytes.toString('latin1', program + words[(program + at.TYPE_NAMES) / 4], ids).split('\n');
    for (let i = 0; i < names.length - 1; i++) words[ids / 4 + i] = typeId(names[i] as TokenType);
    return program;
  }
}
