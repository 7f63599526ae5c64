import { unicodeRegExp } from '@fencelight/core';
import type { LexedFence } from '@fencelight/fence';

/** `(1)` in a comment, with all that goes when it is shown as a button. */
export interface Marker {
  readonly number: number;
  /** Written `(1)!`, which no prose is. */
  readonly isCertain: boolean;
  readonly start: number;
  readonly end: number;
}

/** Not after a word, as in `ls(1)`. */
export const MARKER = /(?<![\w)\]])\((\d{1,4})\)(!?)/g;
const COMMENT = /^Comment(?!\.(?:Preproc|Hashbang))/;
const SAYS_SOMETHING = unicodeRegExp(String.raw`[\p{L}\p{N}\n]|\.\.\.`);

/** Each comment, without the blanks at its ends. Line comments count one by one. */
function* comments({ tokens, code }: LexedFence): Generator<[start: number, text: string]> {
  for (let i = 0; i < tokens.length; i++) {
    const { type, offset } = tokens[i];
    if (!COMMENT.test(type)) continue;
    while (COMMENT.test(tokens[i + 1]?.type ?? '')) i++;
    const whole = code.slice(offset, tokens[i + 1]?.offset);
    let at = offset;
    for (const text of type === 'Comment.Multiline' ? [whole] : whole.split('\n')) {
      yield [at + text.length - text.trimStart().length, text.trim()];
      at += text.length + 1;
    }
  }
}

/** Where the blanks before `offset` start, unless they indent the line. */
function beforeBlanks(code: string, offset: number): number {
  let at = offset;
  while (code[at - 1] === ' ' || code[at - 1] === '\t') at--;
  return at === 0 || code[at - 1] === '\n' ? offset : at;
}

/** `(1)!` takes its comment with it, if that says nothing else. */
export function findMarkers(fence: LexedFence): Marker[] {
  return [...comments(fence)].flatMap(([start, text]) => {
    const found = [...text.matchAll(MARKER)];
    return found.map(({ 0: all, 1: digits, 2: bang, index }) => {
      const isAlone = found.length === 1 && !SAYS_SOMETHING().test(text.replace(all, '').replace(/^@?rem\b/i, ''));
      const [from, to] = bang && isAlone ? [0, text.length] : [index, index + all.length];
      return {
        number: +digits,
        isCertain: bang !== '',
        start: beforeBlanks(fence.code, start + from),
        end: start + to,
      };
    });
  });
}
