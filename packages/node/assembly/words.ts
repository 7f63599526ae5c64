// Looks a word up in the slots of a `WordTable`.
import { unitAt } from './text';

function byteOf(unit: i32): i32 {
  return unit < 128 ? unit : unit >> 11 === 0x1b ? 130 : 128;
}

function isSame(word: i32, text: i32, start: i32, length: i32, ignoresCase: bool): bool {
  for (let i = 0; i < length; i++) {
    const unit = unitAt(text, start + i);
    if (i32(load<u16>(word + (i << 1), 16)) !== (ignoresCase && u32(unit - 65) < 26 ? unit + 32 : unit)) return false;
  }
  return true;
}

/** The address of the word, or 0. */
export function findWord(program: i32, action: i32, text: i32, start: i32, end: i32): i32 {
  if (start === end) return 0;
  const length = end - start;
  const first = byteOf(unitAt(text, start));
  const middle = byteOf(unitAt(text, (start + end) >> 1));
  const key = (((first << 16) | (middle << 8) | byteOf(unitAt(text, end - 1)) | 0x202020) << 6) + (length & 63);
  const shift = load<i32>(action, 12);
  for (let slot = (key * 0x9e3779b1) >>> shift; load<i32>(action + (slot << 2), 16) !== 0; ) {
    const word = program + load<i32>(action + (slot << 2), 16);
    const mayBe = load<i32>(word) === key && load<i32>(word, 12) === length;
    if (mayBe && isSame(word, text, start, length, load<bool>(action, 8))) return word;
    slot = (slot + 1) & (-1 >>> shift);
  }
  return 0;
}
