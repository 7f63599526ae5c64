// A table as the build stores it. Only the build that wrote one ever reads it.
import { STOP } from '../engine/codes.js';

/** A symbol is a column of the table up to `STOP`, and from here on a kind of character beyond ASCII. */
export const FIRST_WIDE_SYMBOL = STOP + 1;
/** A range of characters beyond ASCII is its first code point, shifted by this much, and its kind. */
export const KIND_BITS = 10;

export interface Packed {
  /**
   * By a state's name: the row where its scans start, and for each of its rules twice its number, plus 1 if it looks
   * ahead. By the name and a rule's number: the row for the rules after that one.
   */
  readonly entries: Record<string, readonly number[]>;
  readonly histories: Int32Array;
  /** Where each row starts in `rows`. */
  readonly starts: Int32Array;
  /**
   * For each row: its shape and its fallback, and then for each outcome a cell and half the start of its history.
   * A cell is twice the index of a row, or else twice a result, plus 1.
   */
  readonly rows: Uint16Array;
  /** For each symbol, its class. No row tells the symbols of a class apart. */
  readonly classes: Uint8Array;
  /** For each shape, the outcome of each class. */
  readonly shapes: Uint8Array;
  readonly classCount: number;
}

/** The widest first, so that each is aligned. */
const ARRAYS = {
  histories: Int32Array,
  starts: Int32Array,
  rows: Uint16Array,
  classes: Uint8Array,
  shapes: Uint8Array,
};
const NAMES = Object.keys(ARRAYS) as (keyof typeof ARRAYS)[];

/** The length of a header in JSON, that header, and the arrays. */
export function toBytes(packed: Packed): Uint8Array[] {
  const { entries, classCount } = packed;
  const json = new TextEncoder().encode(
    JSON.stringify({ entries, classCount, lengths: NAMES.map((name) => packed[name].length) }),
  );
  const parts = [
    Int32Array.of(json.length),
    json,
    new Uint8Array(-json.length & 3),
    ...NAMES.map((name) => packed[name]),
  ];
  return parts.map(({ buffer, byteLength }) => new Uint8Array(buffer, 0, byteLength));
}

export function fromBytes(buffer: ArrayBuffer): Packed {
  const [length] = new Int32Array(buffer, 0, 1);
  const packed = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, length)));
  let offset = 4 + length + (-length & 3);
  NAMES.forEach((name, i) => {
    packed[name] = new ARRAYS[name](buffer, offset, packed.lengths[i]);
    offset += packed[name].byteLength;
  });
  return packed;
}
