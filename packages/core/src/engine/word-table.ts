import { compiled } from '../budget.js';
import { listWords } from '../grammar/patterns.js';
import type { Words } from '../grammar/rules.js';
import { type TokenType, typeId } from '../tokens/types.js';
import { byteOf, type Source, WIDE } from './codes.js';

const lower = (code: number): number => (code >= 65 && code <= 90 ? code + 32 : code);

/** Three characters and the length tell words apart well enough, whatever their case. Never zero. */
const keyOf = (first: number, middle: number, last: number, length: number): number =>
  ((((first | 32) << 16) | ((middle | 32) << 8) | last | 32) << 6) + (length & 63);

/** A key, a type, a turn and a pointer. At least four slots share the cost of each word's string. */
const SLOT_BYTES = 28;
const UNFILLED = new Int32Array(0);

/** An open-addressed hash table that looks a stretch of text up without slicing it out. It is filled on first use. */
export class WordTable {
  /** Which of its moves the last word that was looked up makes, counted from 1, or 0 for none. */
  turn = 0;
  keys = UNFILLED;
  turns = UNFILLED;
  types = UNFILLED;
  words: string[] = [];
  shift = 0;
  readonly fallback: number;
  readonly ignoreCase: boolean;

  constructor(private readonly source: Words) {
    this.fallback = typeId(source.fallback);
    this.ignoreCase = source.ignoreCase;
  }

  typeOf({ bytes, text }: Source, start: number, end: number): number {
    if (this.keys === UNFILLED) this.fill();
    const { keys } = this;
    const length = end - start;
    const key = keyOf(bytes[start], bytes[(start + end) >> 1], bytes[end - 1], length);
    for (let slot = this.home(key); keys[slot] !== 0; slot = (slot + 1) & (keys.length - 1)) {
      if (keys[slot] !== key || this.words[slot].length !== length) continue;
      const word = this.words[slot];
      let i = 0;
      for (; i < length; i++) {
        const code = bytes[start + i] < WIDE ? bytes[start + i] : text.charCodeAt(start + i);
        if (word.charCodeAt(i) !== (this.ignoreCase ? lower(code) : code)) break;
      }
      if (i < length) continue;
      this.turn = this.turns[slot];
      return this.types[slot];
    }
    this.turn = 0;
    return this.fallback;
  }

  fill(): void {
    const lists = Object.entries(this.source.table).map(([type, list]) => ({
      type: typeId(type as TokenType),
      list: listWords(list ?? ''),
    }));
    const bits = 2 + Math.ceil(Math.log2(lists.reduce((sum, { list }) => sum + list.length, 1)));
    this.shift = 32 - bits;
    this.keys = new Int32Array(1 << bits);
    this.types = new Int32Array(1 << bits);
    this.turns = new Int32Array(1 << bits);
    this.words = new Array(1 << bits);
    compiled.spend(SLOT_BYTES << bits);
    const spelling = (word: string): string => (this.ignoreCase ? word.toLowerCase() : word);
    const turns = new Map(
      Object.keys(this.source.moves ?? {}).flatMap((list, i) => listWords(list).map((word) => [spelling(word), i + 1])),
    );
    for (const { type, list } of lists)
      for (const word of list.map(spelling)) this.insert(word, type, turns.get(word) ?? 0);
  }

  private home(key: number): number {
    return Math.imul(key, 0x9e3779b1) >>> this.shift;
  }

  /** A word that is there already is found first, so it wins. */
  private insert(word: string, type: number, turn: number): void {
    const { length } = word;
    const key = keyOf(
      byteOf(word.charCodeAt(0)),
      byteOf(word.charCodeAt(length >> 1)),
      byteOf(word.charCodeAt(length - 1)),
      length,
    );
    let slot = this.home(key);
    while (this.keys[slot] !== 0) slot = (slot + 1) & (this.keys.length - 1);
    this.keys[slot] = key;
    this.words[slot] = word;
    this.types[slot] = type;
    this.turns[slot] = turn;
  }
}

const tables = new WeakMap<Words, WordTable>();

export function wordTable(words: Words): WordTable {
  if (!tables.has(words)) tables.set(words, new WordTable(words));
  return tables.get(words) as WordTable;
}
