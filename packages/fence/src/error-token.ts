import { isTokenType, type Lexed, type Lexer, quote, typeNames } from '@fencelight/core';
import type { Problem } from './diagnostic.js';

/**
 * Where the character at `offset` of the lexed text stands in the code as written. Lexing may drop a
 * diff's signs and blank lines, and widen tabs, so offsets differ; the count of that character does not.
 */
function offsetInCode(code: string, text: string, offset: number): number {
  const character = text[offset];
  let found = code.indexOf(character);
  for (let at = text.indexOf(character); at < offset && found >= 0; at = text.indexOf(character, at + 1)) {
    found = code.indexOf(character, found + 1);
  }
  return found < 0 ? Math.min(offset, code.length) : found;
}

/** The first `Error` token of `lexed`, which was made of `code`, as the problem that it is under `strict`. */
export function findErrorToken(code: string, { text, tokens }: Lexed, lexer: Lexer): Problem | undefined {
  for (let i = 0; i < tokens.size; i += 2) {
    if (!isTokenType(typeNames[tokens.cells[i]], 'Error')) continue;
    const start = i > 0 ? tokens.cells[i - 1] : 0;
    const offset = offsetInCode(code, text, start);
    const line = code.slice(0, offset).split(/\r\n?|\n/).length;
    const fault = `${lexer.name} cannot read ${quote(text.slice(start, tokens.cells[i + 1]))} on line ${line} of the block.`;
    return {
      code: 'error-token',
      message: `${fault} Check the code and its language, or add strict=false to the fence.`,
      rest: code.slice(offset),
    };
  }
  return undefined;
}
