import {
  COMMON_OPTIONS,
  describeLexer,
  type Lexer,
  lexerIn,
  lexWith,
  type OptionDeclarations,
  type Options,
  parseCall,
  type Token,
} from '@fencelight/core';
import { Stream, type TokenStream } from '@fencelight/core/stream/stream';
import type { Kit } from '@fencelight/fence';

/** What `getAllLexers` tells of a language. Give one of its aliases to `getLexerByName`. */
export interface LexerInfo {
  name: string;
  aliases: string[];
  filenames: string[];
  mimetypes: string[];
  /** The declaration of each option, the common ones included. */
  options: OptionDeclarations;
}

export const lex =
  ({ registry }: Kit) =>
  (code: string | Uint8Array, lexer: Lexer | string): Iterable<Token> =>
    lexWith(registry, code, lexer);

export const lexStream =
  ({ registry }: Kit) =>
  (lexer: Lexer | string): TokenStream =>
    new Stream(lexerIn(registry, lexer), registry);

export const getLexerByName =
  ({ registry }: Kit) =>
  (alias: string, options?: Options): Lexer =>
    registry.getByName(alias, options);

export const getAllLexers =
  ({ registry }: Kit) =>
  (): LexerInfo[] =>
    registry
      .lexers()
      .map(describeLexer)
      .map(({ name, aliases, filenames, mimetypes, declarations }) => ({
        name,
        aliases: [...aliases],
        filenames: [...filenames],
        mimetypes: [...mimetypes],
        options: { ...declarations, ...COMMON_OPTIONS },
      }));

export const parseLexer =
  ({ registry }: Kit) =>
  (text: string): Lexer => {
    const { name, options } = parseCall(text);
    return registry.getByName(name, options);
  };
