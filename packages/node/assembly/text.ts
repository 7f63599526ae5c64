import { CLASSES, FILES } from '../src/machine/layout';

// The symbols of `core/src/stored/format.ts`.
const WIDE = 128;
const STOP = 129;
const FIRST_WIDE_SYMBOL = 130;
const KIND_BITS = 10;

export function unitAt(text: i32, index: i32): i32 {
  return load<u16>(text + (index << 1));
}

/** Where the class of a text's first code unit is. */
export function classesOf(text: i32, length: i32): i32 {
  return text + 2 * length + 3;
}

/** The unit after the text is 0, so this may be asked of its last one. */
export function startsPair(text: i32, index: i32): bool {
  return (load<u32>(text + (index << 1)) & 0xfc00fc00) === 0xdc00d800;
}

export function endsPair(text: i32, index: i32): bool {
  return index > 0 && startsPair(text, index - 1);
}

function kindOf(code: i32, rangeCount: i32): i32 {
  let low = 0;
  for (let high = rangeCount - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (load<i32>(middle << 2, FILES) >> KIND_BITS <= code) low = middle;
    else high = middle - 1;
  }
  return load<i32>(low << 2, FILES) & ((1 << KIND_BITS) - 1);
}

/** Finds the class of each code unit. Both halves of a pair get the character's. Returns whether there is a pair. */
export function classify(program: i32, text: i32, length: i32, rangeCount: i32): bool {
  const table = program + load<i32>(program, CLASSES);
  const classes = classesOf(text, length);
  let hasPairs = false;
  store<u16>(text + 2 * length, 0);
  store<u8>(classes - 1, load<u8>(table, STOP));
  store<u8>(classes + length, load<u8>(table, STOP));
  for (let i = 0; i < length; i++) {
    const unit = unitAt(text, i);
    if (unit < WIDE) store<u8>(classes + i, load<u8>(table + unit));
    else if (startsPair(text, i)) {
      const code = 0x10000 + ((unit & 0x3ff) << 10) + (unitAt(text, i + 1) & 0x3ff);
      store<u16>(classes + i++, 0x101 * i32(load<u8>(table + kindOf(code, rangeCount), FIRST_WIDE_SYMBOL)));
      hasPairs = true;
    } else store<u8>(classes + i, load<u8>(table + kindOf(unit, rangeCount), FIRST_WIDE_SYMBOL));
  }
  return hasPairs;
}
