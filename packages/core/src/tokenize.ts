import { programOf } from './engine/grammars.js';
import { Job } from './engine/job.js';
import { runLexer } from './engine/run.js';
import { allowedSteps, chain, stepsFor } from './filters/chain.js';
import { markExtraWords } from './filters/extra-words.js';
import { forgetText } from './forget.js';
import { decode } from './input/decode.js';
import { checkLength, preprocess } from './input/preprocess.js';
import type { FilterToken, Lexer } from './interfaces.js';
import { MAX_CODE_LENGTH } from './limits.js';
import { quote } from './messages.js';
import type { Registry } from './registry/registry.js';
import { type Lexed, TokenBuffer } from './tokens/buffer.js';
import { type Token, typeId } from './tokens/types.js';

/** `tokenize`, or something that gives its result by another way. */
export type Tokenize = (code: string, lexer: Lexer, registry: Registry, maxLength: number) => Lexed;

/** Filters may lengthen a text, as by drawing tabs, but not without bound. */
const MOST_GROWTH = 8;

const hasWords = ({ options }: Lexer): boolean =>
  options.keywords.length + options.types.length + options.builtins.length > 0;

export const isFiltered = (lexer: Lexer): boolean => hasWords(lexer) || lexer.options.filters.length > 0;

function applyFilters(lexed: Lexed, lexer: Lexer, codeLength: number, maxLength: number): Lexed {
  const { options } = lexer;
  let stream: Iterable<FilterToken> = lexed.tokens.tokens(lexed.text);
  if (hasWords(lexer)) stream = markExtraWords(stream, options, programOf(lexer).ignoreCase);
  const pass = stepsFor(lexed.tokens.size / 2, lexed.text.length);
  stream = chain(stream, options.filters, pass, allowedSteps(codeLength, maxLength));
  const tokens = TokenBuffer.take();
  const pieces: string[] = [];
  let length = 0;
  for (const { type, value } of stream) {
    if (value === '') continue;
    length += value.length;
    checkLength(length, maxLength * MOST_GROWTH);
    pieces.push(value);
    tokens.add(typeId(type), length);
  }
  lexed.tokens.release();
  return { text: pieces.join(''), tokens };
}

/** From code to filtered tokens. `inOrder` takes the slow, plain way, for tests to compare with. */
export function tokenize(
  code: string,
  lexer: Lexer,
  registry: Registry,
  maxLength = MAX_CODE_LENGTH,
  inOrder = false,
): Lexed {
  const text = preprocess(code, lexer.options, maxLength);
  const tokens = TokenBuffer.take();
  runLexer(lexer, text, tokens, 0, new Job(text.length, registry, inOrder));
  return isFiltered(lexer) ? applyFilters({ text, tokens }, lexer, code.length, maxLength) : { text, tokens };
}

export const lexerIn = (registry: Registry, lexerOrName: Lexer | string): Lexer =>
  typeof lexerOrName === 'object' && lexerOrName !== null ? lexerOrName : registry.getByName(lexerOrName);

/** The public `lex`, given where names are looked up. */
export function lexWith(registry: Registry, code: string | Uint8Array, lexerOrName: Lexer | string): Iterable<Token> {
  const lexer = lexerIn(registry, lexerOrName);
  if (typeof code !== 'string' && !ArrayBuffer.isView(code)) {
    throw new TypeError(`The code must be a string or bytes, not ${quote(code)}.`);
  }
  try {
    const { text, tokens } = tokenize(
      typeof code === 'string' ? code : decode(code, lexer.options.encoding),
      lexer,
      registry,
    );
    return { [Symbol.iterator]: () => tokens.tokens(text) };
  } finally {
    forgetText();
  }
}
