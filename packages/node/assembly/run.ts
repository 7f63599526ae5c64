// Applies rules for as long as they need no JavaScript. `core/src/engine/run.ts` says what they mean.
import * as at from '../src/machine/layout';
import { cellAt, FULL, fallbackOf, learn, outcomeOf, part, place, prepare, ROW_SHIFT } from './rows';
import { classesOf, endsPair, startsPair, unitAt } from './text';
import { findWord } from './words';

const DEAD_END = 1;
const END_SLOT = 1;
const GLANCE = 8;
const MOST_IDLE = 6;

// What the functions of one run share.
let program = 0;
let text = 0;
let base = 0;
let types = 0;
/** Where the last token ended. */
let position = 0;
/** The address after the last token. */
let out = 0;
let slotsSet = 0;

function add(type: i32, end: i32): void {
  if (end <= position) return;
  const id = load<i32>(types + (type << 2));
  out += i32(out === at.TOKENS || load<i32>(out - 8) !== id) << 3;
  store<i32>(out - 8, id);
  store<i32>(out - 4, base + end);
  position = end;
}

function addUntyped(end: i32): void {
  let i = position;
  while (i < end && unitAt(text, i) <= 32) i++;
  add(i === end ? at.WHITESPACE_TYPE : at.TEXT_TYPE, end);
}

function slot(index: i32): i32 {
  return slotsSet & (1 << index) ? load<i32>(index << 2, at.SLOTS) : -1;
}

function act(action: i32, end: i32): void {
  if (load<i32>(action) !== at.GROUPS) {
    const word = load<i32>(action) === at.WORDS ? findWord(program, action, text, position, end) : 0;
    add(load<i32>(word || action, 4), end);
    return;
  }
  for (let i = 0; i < load<i32>(action, 4); i++) {
    const groupEnd = slot(2 * i + 3);
    if (groupEnd <= position || groupEnd > end) continue;
    addUntyped(slot(2 * i + 2));
    act(program + load<i32>(action + (i << 2), 8), groupEnd);
  }
  addUntyped(end);
}

/** Follows the winning thread back from `end`, until it has the slots wanted. */
function trace(classes: i32, end: i32, wanted: i32): void {
  const histories = part(program, at.HISTORIES);
  slotsSet = 0;
  for (let i = end, pair = 0; i >= position && slotsSet !== wanted; i--) {
    if (endsPair(text, i)) continue;
    const outcome = outcomeOf(program, load<i32>(i << 2, at.ROWS), load<u8>(classes + i));
    const history = histories + ((2 * i32(load<u16>(outcome, 2)) + pair) << 2);
    let fresh = load<i32>(history, 4) & ~slotsSet;
    for (slotsSet |= fresh; fresh !== 0; fresh &= fresh - 1) store<i32>(ctz(fresh) << 2, i, at.SLOTS);
    pair = 2 + 2 * load<i32>(history);
  }
}

/** The cell that leads to where the scans of the top state start. */
function entryOf(depth: i32): i32 {
  return place(program, load<i32>(part(program, at.STATES) + (load<i32>((depth - 1) << 3, at.FRAMES) << 2)));
}

/**
 * Lexes a classified text from `start`, and returns where it stopped. `depth` frames are in `FRAMES`, and `hidden`
 * more lie below them. It stops before a rule that would need those or more than `room`, or waste past `allowance`.
 */
export function run(
  givenProgram: i32,
  givenText: i32,
  length: i32,
  hasPairs: bool,
  start: i32,
  givenBase: i32,
  depth: i32,
  hidden: i32,
  room: i32,
  allowance: i32,
): i32 {
  program = givenProgram;
  text = givenText;
  base = givenBase;
  types = part(program, at.TYPE_IDS);
  position = start;
  out = at.TOKENS;
  const classes = classesOf(text, length);
  const rules = part(program, at.RULES);
  prepare(program);
  let entry = entryOf(depth);
  let waste = 0;
  let idle = 0;

  while (position < length && !(hasPairs && endsPair(text, position))) {
    // The scan. Its first step takes the character before the token.
    let i = position - 1;
    let cell = entry === FULL ? FULL : cellAt(entry << ROW_SHIFT, load<u8>(classes + i));
    if (cell === 0) cell = learn(program, entry << ROW_SHIFT, load<u8>(classes + i));
    while ((cell & 1) === 0) {
      const own = cell;
      const row = cell << ROW_SHIFT;
      // While the row stays the same, as through a comment, no lookup has to wait for the one before.
      do {
        store<i32>(++i << 2, row, at.ROWS);
        cell = cellAt(row, load<u8>(classes + i));
      } while (cell === own);
      if (cell === 0) cell = learn(program, row, load<u8>(classes + i));
      if (hasPairs && (cell & 1) === 0 && i < length && startsPair(text, i)) i++;
    }
    if (cell === FULL) break;
    const reach = i + 1;
    let result = cell >> 1;
    if (result === DEAD_END) {
      for (result = 0; result === 0 && i > position; )
        if (!endsPair(text, --i)) result = fallbackOf(load<i32>(i << 2, at.ROWS));
    }

    if (result >> 2 === 0) {
      // No rule matches. A line's end returns to `root`; any other character is an error.
      const isLineEnd = unitAt(text, position) === 10;
      const wasted = reach - position > GLANCE ? reach - position : 0;
      if (waste + wasted > allowance || (isLineEnd && hidden > 0)) break;
      waste += wasted;
      if (isLineEnd) depth = 1;
      entry = entryOf(depth);
      add(isLineEnd ? at.WHITESPACE_TYPE : at.ERROR_TYPE, position + 1 + i32(startsPair(text, position)));
      continue;
    }

    if (load<i32>(rules + (result & ~3)) === 0) break;
    const rule = program + load<i32>(rules + (result & ~3));
    let end = i - (result & 3);
    if (load<i32>(rule) !== 0) {
      trace(classes, end, load<i32>(rule));
      if (slot(END_SLOT) >= 0) end = slot(END_SLOT);
    }
    const wasted = reach - end > GLANCE ? reach - end : 0;
    idle = end > position ? 0 : idle + 1;
    if (waste + wasted > allowance || idle > MOST_IDLE) break;

    const action = program + load<i32>(rule, 4);
    const kind = load<i32>(action);
    const word = kind === at.WORDS ? findWord(program, action, text, position, end) : 0;
    const turn = load<i32>(rule + (word ? load<i32>(word, 8) << 2 : 0), 8);
    if (turn !== 0) {
      const move = program + turn;
      const pushes = load<i32>(move, 4);
      const kept = max(1, depth - load<i32>(move));
      if ((hidden > 0 && load<i32>(move) >= depth) || kept + pushes > room) break;
      const delimiter = load<i32>((depth - 1) << 3, at.FRAMES + 4);
      for (let k = 0; k < pushes; k++) {
        store<i32>((kept + k) << 3, load<i32>(move + (k << 2), 8), at.FRAMES);
        store<i32>((kept + k) << 3, delimiter, at.FRAMES + 4);
      }
      depth = kept + pushes;
      entry = entryOf(depth);
    }
    waste += wasted;
    if (kind === at.GROUPS) act(action, end);
    else add(load<i32>(word || action, 4), end);
  }
  store<i32>(at.SIZE, (out - at.TOKENS) >> 2);
  store<i32>(at.DEPTH, depth);
  store<i32>(at.WASTE, waste);
  return position;
}
