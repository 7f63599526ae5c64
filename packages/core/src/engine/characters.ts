import { compiled } from '../budget.js';
import { columnOf, WIDE } from './codes.js';
import { toRegExp } from './dialect.js';

export interface CharacterSet {
  /** Which columns of `Codes` are in the set, as five words of bits. */
  readonly bits: readonly number[];
  /** Tests a code point beyond ASCII, where the set has some of those and not others. */
  readonly wide: ((code: number) => boolean) | undefined;
}

/** Every character, and the edge of the text. */
export const ANYTHING: CharacterSet = { bits: [-1, -1, -1, -1, -1], wide: undefined };

const SET_BYTES = 200;
/** A RegExp for one of Unicode's classes, with its machine code. */
const REGEXP_BYTES = 16_000;

const hasBit = (bits: readonly number[], column: number): boolean => (bits[column >> 5] & (1 << column)) !== 0;

export function has(set: CharacterSet, code: number): boolean {
  return code >= WIDE && set.wide ? set.wide(code) : hasBit(set.bits, columnOf(code));
}

export function complement({ bits, wide }: CharacterSet): CharacterSet {
  compiled.spend(SET_BYTES);
  return { bits: bits.map((word) => ~word), wide: wide && ((code) => !wide(code)) };
}

export function intersection(a: CharacterSet, b: CharacterSet): CharacterSet {
  if (a === ANYTHING || b === ANYTHING) return a === ANYTHING ? b : a;
  compiled.spend(SET_BYTES);
  const bits = a.bits.map((word, i) => word & b.bits[i]);
  return { bits, wide: (a.wide ?? b.wide) && ((code) => has(a, code) && has(b, code)) };
}

export function union(a: CharacterSet, b: CharacterSet): CharacterSet {
  return complement(intersection(complement(a), complement(b)));
}

/** All of ASCII, and one character that stands for the rest. */
const PROBE = String.fromCharCode(...Array(WIDE + 1).keys());
const NEEDS_UNICODE = /\\[pu]|[^\0-\x7f]/i;
/** Escapes that tell some characters beyond ASCII from others. */
const PARTLY_WIDE = /\\s|\\x[^0-7]/i;
/** Unicode's classes are slow to compile, and most code never needs more of them than this. */
const ASCII_PARTS: Record<string, string> = {
  L: 'A-Za-z',
  Lu: 'A-Z',
  Ll: 'a-z',
  N: '\\d',
  Nd: '\\d',
  Nl: '\\x80',
  M: '\\x80',
};

function asciiMembers(source: string, flags: string): string {
  if (/^(?:\\(?=\W))?[\0-\x7f]$/.test(source)) {
    const literal = source.at(-1) as string;
    return flags ? literal.toLowerCase() + literal.toUpperCase() : literal;
  }
  const narrowed = source.replace(/(?!^)\\p\{(\w+)\}|\\./g, (all, name) => ASCII_PARTS[name] ?? all);
  const pattern = NEEDS_UNICODE.test(narrowed) ? toRegExp({ source, flags }, 'g') : new RegExp(narrowed, `${flags}g`);
  return PROBE.match(pattern)?.join('') ?? '';
}

/** The set that one atom of a pattern matches. RegExp is asked, so classes and case mean just what they do there. */
export function characterSet(source: string, flags: string): CharacterSet {
  const bits = [0, 0, 0, 0, 0];
  const members = asciiMembers(source, flags);
  for (let i = 0; i < members.length; i++) bits[members.charCodeAt(i) >> 5] |= 1 << members.charCodeAt(i);
  // Where case is ignored, "k" and "s" have forms beyond ASCII.
  const folds = flags && [107, 115].some((code) => hasBit(bits, code) !== hasBit(bits, WIDE));
  let pattern: RegExp | undefined;
  function wide(code: number): boolean {
    if (!pattern) compiled.spend(REGEXP_BYTES);
    pattern ??= toRegExp({ source, flags }, '');
    return pattern.test(String.fromCodePoint(code));
  }
  return { bits, wide: folds || NEEDS_UNICODE.test(source) || PARTLY_WIDE.test(source) ? wide : undefined };
}
