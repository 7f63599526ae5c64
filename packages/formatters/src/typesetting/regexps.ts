import { bold, type Typeset, verbatim } from './verbatim.js';

/** A pattern, or a string to find as it is, and what typesets each match. */
export type RegexpRule = readonly [pattern: RegExp | string, apply: Typeset];

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** The source of a pattern for any of the strings, the longest first. */
export function anyOf(strings: Iterable<string>): string {
  return [...strings]
    .sort((a, b) => b.length - a.length)
    .map(literal)
    .join('|');
}

function everywhere(pattern: RegExp | string): RegExp {
  if (typeof pattern === 'string') return new RegExp(literal(pattern), 'g');
  return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
}

/** Applies each rule to its matches in what the earlier ones left, and `otherwise` to the rest. */
export function regexps(rules: readonly RegexpRule[], otherwise: Typeset, text: string): string {
  const patterns = rules.map(([pattern]) => everywhere(pattern));
  function typeset(piece: string, rule: number): string {
    if (piece === '') return '';
    if (rule === rules.length) return otherwise(piece);
    let written = '';
    let start = 0;
    for (const { 0: match, index } of piece.matchAll(patterns[rule])) {
      if (match === '') continue;
      written += typeset(piece.slice(start, index), rule + 1) + rules[rule][1](match);
      start = index + match.length;
    }
    return written + typeset(piece.slice(start), rule + 1);
  }
  return typeset(text, 0);
}

/** Applies `apply` to each of the words where it stands whole, and `verbatim` to the rest. */
export function keywords(words: Iterable<string>, text: string, apply: Typeset = bold): string {
  const letter = '[\\p{L}\\p{N}_]';
  const edge = `(?!(?<=${letter})${letter})`;
  return regexps([[new RegExp(`${edge}(?:${anyOf(words)})${edge}`, 'u'), apply]], verbatim, text);
}
