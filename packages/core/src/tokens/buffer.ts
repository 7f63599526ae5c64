import { Pool } from '../budget.js';
import { type Token, typeNames } from './types.js';

const FIRST_SIZE = 2048;
const LARGEST_REUSED = 1 << 18;
const spare = new Pool<TokenBuffer>();

/**
 * Tokens as pairs of integers, a type id and an end offset, so that lexing allocates nothing.
 * A typed array costs more to make than a short fence costs to lex, so buffers are reused.
 */
export class TokenBuffer {
  cells = new Int32Array(FIRST_SIZE);
  /** Cells in use: twice the number of tokens. */
  size = 0;
  /** An accelerator's note that it still has a copy of these tokens. */
  stamp = 0;

  static take(): TokenBuffer {
    return spare.take() ?? new TokenBuffer();
  }

  get byteLength(): number {
    return 4 * this.cells.length;
  }

  /** Offers the buffer for reuse. It must not be read afterwards. */
  release(): void {
    this.size = this.stamp = 0;
    if (this.cells.length <= LARGEST_REUSED) spare.offer(this);
  }

  /** Adds a token that starts where the last one ended. Neighbours of one type become one token. */
  add(type: number, end: number): void {
    const size = this.size;
    if (size > 0 && this.cells[size - 2] === type) {
      this.cells[size - 1] = end;
      return;
    }
    if (size === this.cells.length) this.grow();
    this.cells[size] = type;
    this.cells[size + 1] = end;
    this.size = size + 2;
  }

  /** The cell at which the token that holds `offset` starts. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = offset === 0 ? 0 : this.size >> 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.cells[2 * middle + 1] <= offset) low = middle + 1;
      else high = middle;
    }
    return 2 * low;
  }

  /** The tokens from a cell on. */
  *tokens(text: string, first = 0): Generator<Token> {
    for (let i = first, offset = first && this.cells[first - 1]; i < this.size; i += 2) {
      const end = this.cells[i + 1];
      yield { type: typeNames[this.cells[i]], value: text.slice(offset, end), offset };
      offset = end;
    }
  }

  grow(): void {
    const larger = new Int32Array(this.cells.length * 2);
    larger.set(this.cells);
    this.cells = larger;
  }
}

/** A text with its tokens. */
export interface Lexed {
  readonly text: string;
  readonly tokens: TokenBuffer;
}
