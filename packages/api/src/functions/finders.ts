import {
  configure,
  decode,
  didYouMean,
  filenameFit,
  type Lexer,
  NotFoundError,
  type Options,
  quote,
  type Registry,
} from '@fencelight/core';
import { declaredLexer } from '@fencelight/core/registry/declared';
import { likeliest } from '@fencelight/core/registry/guess';
import type { Kit } from '@fencelight/fence';

type Code = string | Uint8Array;

const isCode = (value: unknown): value is Code => typeof value === 'string' || ArrayBuffer.isView(value);

function readCode(code: Code, options?: Options): string {
  if (!isCode(code)) throw new TypeError(`The code must be a string or bytes, not ${quote(code)}.`);
  return typeof code === 'string' ? code : decode(code, String(options?.encoding ?? 'guess'));
}

function checked(what: string, value: string): string {
  if (typeof value !== 'string') throw new TypeError(`The ${what} must be a string, not ${quote(value)}.`);
  return value;
}

const configured = (registry: Registry, lexer: Lexer, options?: Options): Lexer =>
  options === undefined ? lexer : configure(lexer, options, registry);

/** The candidate that the text names, or else the one that it looks most like, or else the first. */
function choose(registry: Registry, candidates: Lexer[], code?: Code, options?: Options): Lexer | undefined {
  if (code === undefined || code === null) return candidates[0];
  const text = readCode(code, options);
  if (candidates.length < 2) return candidates[0];
  const declared = declaredLexer(registry, text);
  return candidates.find((lexer) => lexer === declared) ?? likeliest(candidates, text) ?? candidates[0];
}

/** The lexers of a file's name, and after them those whose alias file names fit it no worse. */
function withAliases(registry: Registry, filename: string): Lexer[] {
  const fit = (patterns: readonly string[]): number =>
    filenameFit(patterns, filename) || filenameFit(patterns, filename.toLowerCase());
  const owners = registry.allForFilename(filename);
  const least = owners.length > 0 ? fit(owners[0].filenames) : 1;
  return [...owners, ...registry.lexers().filter((lexer) => fit(lexer.aliasFilenames) >= least)];
}

function unknownFile(filename: string): never {
  const name = filename.slice(Math.max(filename.lastIndexOf('/'), filename.lastIndexOf('\\')) + 1);
  throw new NotFoundError(`No language is known for a file named ${quote(name)}. Name the language, or guess it.`);
}

export const findLexerByName =
  ({ registry }: Kit) =>
  (alias: string): Lexer | undefined =>
    registry.findByName(checked('name', alias));

export const findLexerForFilename =
  ({ registry }: Kit) =>
  (filename: string, code?: Code): Lexer | undefined =>
    choose(registry, registry.allForFilename(checked('file name', filename)), code);

export const findLexerForMimetype =
  ({ registry }: Kit) =>
  (mimetype: string): Lexer | undefined =>
    registry.findForMimetype(checked('MIME type', mimetype));

export const getLexerForFilename =
  ({ registry }: Kit) =>
  (filename: string, codeOrOptions?: Code | Options, lastOptions?: Options): Lexer => {
    const [code, options] = isCode(codeOrOptions)
      ? [codeOrOptions, lastOptions]
      : [undefined, lastOptions ?? codeOrOptions ?? undefined];
    const lexer = choose(registry, registry.allForFilename(checked('file name', filename)), code, options);
    return configured(registry, lexer ?? unknownFile(filename), options);
  };

export const getLexerForMimetype =
  ({ registry }: Kit) =>
  (mimetype: string, options?: Options): Lexer => {
    const lexer = registry.findForMimetype(checked('MIME type', mimetype));
    if (lexer) return configured(registry, lexer, options);
    const known = registry.lexers().flatMap(({ mimetypes }) => mimetypes);
    throw new NotFoundError(`No language is known for the MIME type ${quote(mimetype)}.${didYouMean(mimetype, known)}`);
  };

export const guessLexer =
  ({ registry }: Kit) =>
  (code: Code, options?: Options): Lexer => {
    const text = readCode(code, options);
    const lexer = declaredLexer(registry, text) ?? likeliest(registry.lexers(), text);
    if (lexer) return configured(registry, lexer, options);
    throw new NotFoundError('The text looks like no known language. Name the language, or use "text".');
  };

export const guessLexerForFilename =
  ({ registry }: Kit) =>
  (filename: string, code: Code, options?: Options): Lexer => {
    const lexer = choose(registry, withAliases(registry, checked('file name', filename)), readCode(code, options));
    return configured(registry, lexer ?? unknownFile(filename), options);
  };
