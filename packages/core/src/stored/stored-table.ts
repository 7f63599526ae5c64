import { compiled } from '../budget.js';
import { columnOf, STOP, WIDE } from '../engine/codes.js';
import type { StoredAutomaton } from '../engine/compile.js';
import { storedTables } from '../engine/grammars.js';
import { FALLBACK, grown, WIDTH } from '../engine/table.js';
import type { Lexer } from '../interfaces.js';
import { languageOf } from '../lexer/language.js';
import { FIRST_WIDE_SYMBOL, fromBytes, KIND_BITS, type Packed } from './format.js';

/** After a row's fallback: where it starts among the packed rows. */
const SOURCE = FALLBACK + 1;

/** A table that the build has worked out. Rows are unpacked as text reaches them, so no pattern is ever compiled. */
export class StoredTable implements StoredAutomaton {
  cells = grown(new Int32Array(0));
  readonly histories: Int32Array;
  /** Where each packed row is in `cells`, once something leads to it. Row 0 stays unknown. */
  private readonly places: Int32Array;
  private size = WIDTH;

  constructor(
    readonly file: string,
    private readonly packed: Packed,
    /** The ranges of characters beyond ASCII, in order. */
    private readonly ranges: () => Int32Array,
  ) {
    this.histories = packed.histories;
    this.places = new Int32Array(packed.starts.length);
    compiled.spend(2 * packed.rows.buffer.byteLength);
  }

  entry(name: string): readonly number[] {
    const [index, ...rules] = this.packed.entries[name];
    return [this.place(index), ...rules];
  }

  learn(row: number, code: number): number {
    if (this.cells[row] === 0) this.unpack(row);
    return code < WIDE ? this.cells[row + columnOf(code)] : this.cellAt(this.outcome(row, code));
  }

  history(row: number, code: number): number {
    return 2 * this.packed.rows[this.outcome(row, code) + 1];
  }

  /** Where the outcome of a character is among the packed rows. */
  private outcome(row: number, code: number): number {
    const { rows, classes, shapes, classCount } = this.packed;
    const source = this.cells[row + SOURCE];
    const symbol = code < WIDE ? columnOf(code) : FIRST_WIDE_SYMBOL + this.kindOf(code);
    return source + 2 + 2 * shapes[rows[source] * classCount + classes[symbol]];
  }

  private unpack(row: number): void {
    const { rows, classes, shapes, classCount } = this.packed;
    const source = this.cells[row + SOURCE];
    const shape = rows[source] * classCount;
    for (let column = 0, last = -1, cell = 0; column <= STOP; column++) {
      const outcome = shapes[shape + classes[column]];
      if (outcome !== last) cell = this.cellAt(source + 2 + 2 * outcome);
      last = outcome;
      this.cells[row + column] = cell;
    }
  }

  private cellAt(outcome: number): number {
    const packed = this.packed.rows[outcome];
    return packed & 1 ? -(packed >> 1) : packed && this.place(packed >> 1);
  }

  private place(index: number): number {
    const { places, packed } = this;
    if (places[index] === 0) {
      const row = this.size;
      this.size += WIDTH;
      if (row === this.cells.length) this.cells = grown(this.cells);
      this.cells[row + SOURCE] = packed.starts[index];
      this.cells[row + FALLBACK] = packed.rows[packed.starts[index] + 1];
      places[index] = row;
    }
    return places[index];
  }

  private kindOf(code: number): number {
    const ranges = this.ranges();
    let low = 0;
    for (let high = ranges.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (ranges[middle] >> KIND_BITS <= code) low = middle;
      else high = middle - 1;
    }
    return ranges[low] & ((1 << KIND_BITS) - 1);
  }
}

let ranges: Int32Array | undefined;

/** Some bytes in a buffer of their own, so that wider numbers can be read from its start. */
const bufferOf = (bytes: Uint8Array): ArrayBuffer =>
  (bytes.byteOffset === 0 && bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes))
    .buffer as ArrayBuffer;

/** Gives a language, with its default options, the table in a file. Where `read` finds none, it fills its own. */
export function storeTable(lexer: Lexer, file: string, read: (name: string) => Uint8Array | undefined): void {
  const [definition] = languageOf(lexer).lineage() ?? [];
  function readRanges(): Int32Array {
    ranges ??= new Int32Array(bufferOf(read('ranges.bin') as Uint8Array));
    return ranges;
  }
  storedTables.set(definition, () => {
    const bytes = read(`${file}.bin`);
    return bytes && new StoredTable(file, fromBytes(bufferOf(bytes)), readRanges);
  });
}
