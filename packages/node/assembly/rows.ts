// Rows are unpacked a cell at a time, as text reaches them, into an arena that all the languages share.
// A row there is the address of its packed form, and a cell for each class. A cell is 0 until it is known; then twice a
// result plus 1, or else the next row's offset shifted right by `ROW_SHIFT`.
import * as at from '../src/machine/layout';

export const ROW_SHIFT = 5;
/** In place of a cell, when there is no room for the row that it leads to. No result has this value. */
export const FULL = 5;
const ALIGNMENT = 2 << ROW_SHIFT;

let used = ALIGNMENT;
let isFull = false;
/** Goes up when the arena is emptied. */
let era = 1;

/** The address that a field of a program's head gives. */
export function part(program: i32, field: i32): i32 {
  return program + load<i32>(program + field);
}

function allocate(bytes: i32): i32 {
  isFull = used + bytes > at.ARENA_BYTES;
  if (isFull) return 0;
  const offset = used;
  used += (bytes + ALIGNMENT - 1) & -ALIGNMENT;
  return offset;
}

/** Gives a program its list of where its rows are, first emptying the arena if it is full. */
export function prepare(program: i32): void {
  const bytes = 2 * load<i32>(program, at.ROW_COUNT);
  if (isFull || used + bytes > at.ARENA_BYTES) {
    memory.fill(at.ARENA, 0, at.ARENA_BYTES);
    used = ALIGNMENT;
    era++;
  }
  if (load<i32>(program, at.ERA) === era) return;
  store<i32>(program, era, at.ERA);
  store<i32>(program, at.ARENA + allocate(bytes), at.PLACES);
}

/** The cell that leads to the packed row of this index. */
export function place(program: i32, index: i32): i32 {
  const known = load<i32>(program, at.PLACES) + (index << 1);
  if (load<u16>(known) !== 0) return load<u16>(known);
  const row = allocate(4 + 2 * load<i32>(program, at.CLASS_COUNT));
  if (row === 0) return FULL;
  store<i32>(row, part(program, at.PACKED_ROWS) + (load<i32>(part(program, at.STARTS) + (index << 2)) << 1), at.ARENA);
  store<u16>(known, row >> ROW_SHIFT);
  return row >> ROW_SHIFT;
}

export function cellAt(row: i32, kind: i32): i32 {
  return load<u16>(row + (kind << 1), at.ARENA + 4);
}

/** The address of a class's packed cell, which half the start of its history follows. */
export function outcomeOf(program: i32, row: i32, kind: i32): i32 {
  const packed = load<i32>(row, at.ARENA);
  const shape = part(program, at.SHAPES) + i32(load<u16>(packed)) * load<i32>(program, at.CLASS_COUNT);
  return packed + 4 + (i32(load<u8>(shape + kind)) << 2);
}

export function fallbackOf(row: i32): i32 {
  return load<u16>(load<i32>(row, at.ARENA), 2);
}

export function learn(program: i32, row: i32, kind: i32): i32 {
  const packed = i32(load<u16>(outcomeOf(program, row, kind)));
  const cell = packed & 1 ? packed : place(program, packed >> 1);
  if (cell !== FULL) store<u16>(row + (kind << 1), cell, at.ARENA + 4);
  return cell;
}
