import { EDGE, type Source, STOP, type Text, WIDE } from './codes.js';
import type { CompiledRule, Grammar } from './compile.js';
import { type Automaton, BACK_MASK, DEAD_END, FALLBACK, RULE_SHIFT, UNKNOWN } from './table.js';

export function codeBefore(text: Text, index: number): number {
  if (index === 0) return EDGE;
  const pair = index > 1 ? (text.codePointAt(index - 2) as number) : 0;
  return pair > 0xffff ? pair : text.charCodeAt(index - 1);
}

export function codeAt({ bytes, text }: Source, index: number): number {
  if (bytes[index] < WIDE) return bytes[index];
  return bytes[index] === STOP ? EDGE : (text.codePointAt(index) as number);
}

/** What the last scan found. */
export const scanned = {
  /** Where the match ended, lookahead included. */
  end: 0,
  /** How far the scan read. */
  reach: 0,
};

/** The rule that matches at `start`, of those that `entry` leads to. It fills the cells that it needs. */
export function scan({ table, rules }: Grammar, entry: number, codes: Source, start: number): CompiledRule | undefined {
  const { bytes, rows } = codes;
  let row =
    table.cells[entry + (start > 0 ? bytes[start - 1] : STOP)] || table.learn(entry, codeBefore(codes.text, start));
  let i = start - 1;
  while (row > 0) {
    rows[++i] = row;
    row = table.cells[row + bytes[i]];
    if (row === UNKNOWN) {
      const code = codeAt(codes, i);
      row = table.learn(rows[i], code);
      if (code > 0xffff && row > 0) rows[++i] = UNKNOWN;
    }
  }
  scanned.reach = i + 1;
  let result = -row;
  if (row === DEAD_END) {
    // The scan ran on in vain: back to the last row that knew of a match.
    for (result = 0; result === 0 && i > start; ) result = table.cells[rows[--i] + FALLBACK];
  }
  scanned.end = i - (result & BACK_MASK);
  return rules[result >> RULE_SHIFT];
}

/**
 * Finds the capture groups of the match that `scan` has just made, by following the winning
 * thread back until it has the slots wanted. Returns the slots that were set, as bits.
 */
export function trace(table: Automaton, codes: Source, start: number, wanted: number, slots: number[]): number {
  const { histories } = table;
  let found = 0;
  for (let i = scanned.end, pair = 0; i >= start && found !== wanted; i--) {
    if (codes.rows[i] === UNKNOWN) continue;
    const history = table.history(codes.rows[i], codeAt(codes, i)) + pair;
    let fresh = histories[history + 1] & ~found;
    for (found |= fresh; fresh !== 0; fresh &= fresh - 1) slots[31 - Math.clz32(fresh & -fresh)] = i;
    pair = 2 + 2 * histories[history];
  }
  return found;
}
