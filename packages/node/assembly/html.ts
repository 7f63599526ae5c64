// Writes tokens as `HtmlSink` does.
import { HTML, HTML_BYTES, TAG_BYTES, TAGS, TOKENS } from '../src/machine/layout';
import { unitAt } from './text';

// Little-endian ASCII.
const SPAN_END: u64 = 0x3e6e6170732f3c;
const AMPERSAND: u64 = 0x3b3632782326;
const ANGLE: u64 = 0x3b4333782326;
/** What a code unit can become, in bytes, and the most that a token's tags can take. */
const UNIT_BYTES = 12;
const SPAN_BYTES = 4 * TAG_BYTES;

/** Puts up to eight characters. It may run over, and the next write covers the excess. */
function put<Unit>(to: i32, characters: u64, count: i32): i32 {
  if (sizeof<Unit>() === 1) store<u64>(to, characters);
  else for (let i = 0; i < count; i++) store<u16>(to + (i << 1), (characters >> (i << 3)) & 0xff);
  return to + count * i32(sizeof<Unit>());
}

function tagAt(token: i32): i32 {
  return TAGS + load<i32>(token) * TAG_BYTES;
}

/** Gives the end of what it has written; 0 if that does not fit, in size or in width; -1 if a tag is missing. */
function write<Unit>(text: i32, size: i32): i32 {
  const last = TOKENS + (size << 2) - 8;
  let to = HTML;
  let from = 0;
  for (let token = TOKENS; token <= last; token += 8) {
    const tag = tagAt(token);
    if (load<u16>(tag) === 0) return -1;
    for (; token < last; token += 8) {
      if (load<u16>(tagAt(token + 8)) === 0) return -1;
      if (load<u16>(tagAt(token + 8)) !== load<u16>(tag)) break;
    }
    const end = load<i32>(token, 4);
    if (to + UNIT_BYTES * (end - from) + SPAN_BYTES > HTML + HTML_BYTES) return 0;
    const length = i32(load<u16>(tag, 2));
    if (sizeof<Unit>() === 1 && length <= 32) {
      // Plain text takes the same steps with tags of no length, which costs less than a branch.
      store<u64>(to, load<u64>(tag, 4));
      store<u64>(to, load<u64>(tag, 12), 8);
      store<u64>(to, load<u64>(tag, 20), 16);
      store<u64>(to, load<u64>(tag, 28), 24);
      to += length;
    } else for (let i = 0; i < length; i += 8) to = put<Unit>(to, load<u64>(tag + i, 4), min(8, length - i));
    while (sizeof<Unit>() === 1 && from < end) {
      // Eight code units at a time, up to one that cannot just be copied.
      const units = v128.load(text + (from << 1));
      const escaped = v128.or(i16x8.eq(units, i16x8.splat(38)), i16x8.eq(units, i16x8.splat(60)));
      const clear = ctz(i16x8.bitmask(v128.or(escaped, i16x8.gt_u(units, i16x8.splat(0xff)))) | 0x100);
      store<u64>(to, i64x2.extract_lane(i8x16.narrow_i16x8_u(units, units), 0));
      to += min(clear, end - from);
      from += min(clear, end - from);
      if (clear < 8) break;
    }
    for (; from < end; from++) {
      const unit = unitAt(text, from);
      if (unit === 38 || unit === 60) to = put<Unit>(to, unit === 38 ? AMPERSAND : ANGLE, 6);
      else if (sizeof<Unit>() === 1 && unit > 0xff) return 0;
      else {
        store<Unit>(to, unit);
        to += i32(sizeof<Unit>());
      }
    }
    to = put<Unit>(to, SPAN_END, 7 * i32(length > 0));
  }
  return to;
}

/** As Latin-1. */
export function writeNarrow(text: i32, size: i32): i32 {
  return write<u8>(text, size);
}

/** As UTF-16. */
export function writeWide(text: i32, size: i32): i32 {
  return write<u16>(text, size);
}
