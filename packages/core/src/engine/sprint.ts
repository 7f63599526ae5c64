import type { TokenBuffer } from '../tokens/buffer.js';
import { type Source, STOP } from './codes.js';
import type { StateStack } from './stack.js';
import { BACK_MASK, RULE_SHIFT } from './table.js';

/** So many rules in a row may take no text. More may be a loop, which `Run` watches for. */
const MOST_IDLE = 6;

/**
 * The hot loop. Nine tokens in ten need only cells that are already in the table, and a rule with a
 * type or a word table. This makes such tokens for as long as it can, and returns where it stopped.
 */
export function sprint(codes: Source, stack: StateStack, out: TokenBuffer, base: number, start: number): number {
  const { bytes } = codes;
  const { length } = codes.text;
  const { cells } = out;
  let { size } = out;
  let last = size > 0 ? cells[size - 2] : -1;
  let position = start;
  let idle = 0;
  const { grammar } = stack.top.state;
  const { rules } = grammar;
  const table = grammar.table.cells;
  let { entry } = stack.top.state;
  let before = position > 0 ? bytes[position - 1] : STOP;
  while (position < length && size < cells.length) {
    let row = table[entry + before];
    let i = position;
    for (let next = row; row > 0; row = next) {
      // While the row stays the same, as through a comment, no lookup has to wait for the one before.
      do next = table[(row + bytes[i++]) | 0];
      while (next === row);
    }
    const result = (0 - row) | 0;
    const rule = rules[result >> RULE_SHIFT];
    if (rule === undefined || rule.simple === false) break;
    const end = i - 1 - (result & BACK_MASK);
    const { words } = rule;
    if (end > position) {
      const type = words === undefined ? rule.type : words.typeOf(codes, position, end);
      // As `TokenBuffer.add`, without a branch: a token of the last one's type lengthens it.
      size += +(type !== last) << 1;
      cells[size - 2] = type;
      cells[size - 1] = base + end;
      last = type;
      position = end;
      before = bytes[end - 1];
      idle = 0;
    } else if (++idle > MOST_IDLE || words !== undefined) break;
    const { move, targets } = words === undefined ? rule : rule.turn;
    if (move !== undefined) {
      stack.apply(move, targets, stack.top.delimiter);
      const { state } = stack.top;
      if (state.grammar !== grammar) break;
      entry = state.entry;
    }
  }
  out.size = size;
  return position;
}
