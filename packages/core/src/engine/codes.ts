import { Pool } from '../budget.js';

/** Stands for any character beyond ASCII. */
export const WIDE = 128;
/** Stands after the last character. */
export const STOP = 129;
/** Stands for half a surrogate pair. No table has a cell for it. */
export const HALF = 130;
export const COLUMNS = 131;

/** In place of a code point: what is before the start of the text, or after its end. */
export const EDGE = -1;
export const columnOf = (code: number): number => (code === EDGE ? STOP : Math.min(code, WIDE));
export const byteOf = (unit: number): number => (unit < WIDE ? unit : unit >> 11 === 0x1b ? HALF : WIDE);

/** Readers may take sixteen bytes at a time. */
const SLACK = 16;
const FIRST_SIZE = 4096;
const LARGEST_REUSED = 1 << 17;
const encoder = new TextEncoder();
const spare = new Pool<Codes>();

/** What the engine asks of a string, and so of a text that is still growing. */
export type Text = Pick<string, 'length' | 'slice' | 'charCodeAt' | 'codePointAt' | 'toString'>;

/** A text with one byte for each code unit, since a typed array is read much faster than a string. */
export interface Source {
  readonly text: Text;
  readonly bytes: Uint8Array;
  /** Scratch space for the automaton: the row that it was in at each index. */
  readonly rows: Int32Array;
}

/** The source of a whole text. */
export class Codes implements Source {
  text = '';
  isAscii = true;
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly rows: Int32Array;
  readonly byteLength: number;

  private constructor(size: number) {
    this.bytes = new Uint8Array(size).fill(STOP, 0, 1);
    this.view = new DataView(this.bytes.buffer);
    this.rows = new Int32Array(size);
    this.byteLength = size + this.rows.byteLength;
  }

  /** The writer asks for the text that the lexer has just released, and so finds it ready. */
  static take(text: string): Codes {
    const size = text.length + SLACK;
    let codes = size > LARGEST_REUSED ? undefined : spare.take();
    if (!codes || codes.bytes.length < size)
      codes = new Codes(Math.max(size, Math.min(2 * size, LARGEST_REUSED), FIRST_SIZE));
    if (codes.text !== text) codes.fill(text);
    return codes;
  }

  /** Lets go of the texts that the spare ones were filled with. */
  static forget(): void {
    for (const codes of spare.items) {
      codes.text = '';
      codes.isAscii = true;
      codes.bytes[0] = STOP;
    }
  }

  release(): void {
    if (this.bytes.length <= LARGEST_REUSED) spare.offer(this);
  }

  private fill(text: string): void {
    const { bytes } = this;
    const { read, written } = encoder.encodeInto(text, bytes);
    this.text = text;
    this.isAscii = read === text.length && written === read;
    if (!this.isAscii) for (let i = 0; i < text.length; i++) bytes[i] = byteOf(text.charCodeAt(i));
    bytes[text.length] = STOP;
  }
}
