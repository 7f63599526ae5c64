import type { Source } from '../engine/codes.js';
import { codeAt, codeBefore, scanned } from '../engine/scanner.js';
import { type Automaton, BACK_MASK, DEAD_END, FALLBACK, RULE_SHIFT, UNKNOWN } from '../engine/table.js';

/** The scanner's `scan` and `trace` for a match that is tried again as its text grows. Each reads only what is new. */
export class ResumedScan {
  /** The characters read, and traced, by the last call. */
  work = 0;
  /** By distance from the start: the row at each character, and the thread that the last trace was in there. */
  private readonly rows: number[] = [];
  private readonly threads: number[] = [];
  /** The distances of the rows that know of a match. */
  private readonly matches: number[] = [];
  /** Where the last trace passed slots, the nearest to the start first. */
  private passed: (readonly [distance: number, slots: number])[] = [];

  constructor(
    private readonly table: Automaton,
    private readonly entry: number,
    private readonly start: number,
  ) {}

  /** Gives the number of the rule that matches. The first `kept` characters of the text are as they were. */
  scan(source: Source, kept: number): number {
    const { table, start, rows, matches } = this;
    let at = Math.max(0, Math.min(rows.length - 1, kept - start - 1));
    if (rows[at] === UNKNOWN) at--;
    const first = at;
    let row = rows[at] ?? table.learn(this.entry, codeBefore(source.text, start));
    rows.length = at;
    this.threads.length = Math.min(this.threads.length, at);
    while (matches.length > 0 && matches[matches.length - 1] >= at) matches.pop();
    while (row > 0) {
      if (table.cells[row + FALLBACK] !== 0) matches.push(rows.length);
      at = rows.push(row) - 1;
      const code = codeAt(source, start + at);
      row = table.cells[row + source.bytes[start + at]] || table.learn(row, code);
      if (code > 0xffff && row > 0) rows.push(UNKNOWN);
    }
    this.work = at - first;
    scanned.reach = start + at + 1;
    let result = -row;
    if (row === DEAD_END) {
      at = matches.at(-1) ?? 0;
      result = matches.length > 0 ? table.cells[rows[at] + FALLBACK] : 0;
    }
    scanned.end = start + at - (result & BACK_MASK);
    return result >> RULE_SHIFT;
  }

  /** Follows the winning thread back until it meets the last trace. Returns the slots that were set, as bits. */
  trace(source: Source, slots: number[]): number {
    const { table, start, rows, threads } = this;
    const known = threads.length;
    const fresh: (readonly [number, number])[] = [];
    let at = scanned.end - start;
    while (threads.length <= at) threads.push(-1);
    threads.length = at + 1;
    for (let pair = 0; at >= 0 && !(at < known && threads[at] === pair); at--, this.work++) {
      if (rows[at] === UNKNOWN) continue;
      threads[at] = pair;
      const history = table.history(rows[at], codeAt(source, start + at)) + pair;
      if (table.histories[history + 1] !== 0) fresh.push([at, table.histories[history + 1]]);
      pair = 2 + 2 * table.histories[history];
    }
    this.passed = [...this.passed.filter(([distance]) => distance <= at), ...fresh.reverse()];
    let found = 0;
    for (const [distance, bits] of this.passed) {
      found |= bits;
      for (let rest = bits; rest !== 0; rest &= rest - 1) slots[31 - Math.clz32(rest & -rest)] = start + distance;
    }
    return found;
  }
}
