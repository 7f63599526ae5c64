import type { Lexed } from '@fencelight/core';
import { isInString } from './comments.js';
import { LexedBuilder } from './edit.js';

/** The character that keeps a notation from being one: `[!!code`, `[\!code`, `highlight\-next-line`. */
const ESCAPE = /(?<=\[)[!\\](?=[!\\]*!code )|(?<=highlight)\\(?=\\*-(?:next-line|line|start|end)(?![\w-]))/g;
/** Their strings are code spans and fences, which is where a page shows notations. */
const QUOTES_CODE = ['markdown', 'mdx'];

/** Takes one escape off each escaped notation. A string needs none, so it keeps what it has. */
export function unescapeNotations(lexed: Lexed, language: string): Lexed {
  const escapes = Array.from(lexed.text.matchAll(ESCAPE), ({ index }) => index).filter(
    (at) => QUOTES_CODE.includes(language) || !isInString(lexed, at),
  );
  if (escapes.length === 0) return lexed;
  const builder = new LexedBuilder();
  let copied = 0;
  for (const at of [...escapes, lexed.text.length]) {
    builder.copy(lexed, copied, at);
    copied = at + 1;
  }
  lexed.tokens.release();
  return builder.finish();
}
