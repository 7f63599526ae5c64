// The API of index.ts, with languages that are loaded when asked for.
import * as fences from './functions/fences.js';
import * as finders from './functions/finders.js';
import * as output from './functions/highlight.js';
import * as lexers from './functions/lexers.js';
import { lazyKit } from './kits/lazy.js';

export * from './toolkit.js';

export const lex = /* @__PURE__ */ lexers.lex(lazyKit);
export const lexStream = /* @__PURE__ */ lexers.lexStream(lazyKit);
export const highlight = /* @__PURE__ */ output.highlight(lazyKit);
export const getLexerByName = /* @__PURE__ */ lexers.getLexerByName(lazyKit);
export const parseLexer = /* @__PURE__ */ lexers.parseLexer(lazyKit);
export const getAllLexers = /* @__PURE__ */ lexers.getAllLexers(lazyKit);
export const getLexerForFilename = /* @__PURE__ */ finders.getLexerForFilename(lazyKit);
export const getLexerForMimetype = /* @__PURE__ */ finders.getLexerForMimetype(lazyKit);
export const guessLexer = /* @__PURE__ */ finders.guessLexer(lazyKit);
export const guessLexerForFilename = /* @__PURE__ */ finders.guessLexerForFilename(lazyKit);
export const findLexerByName = /* @__PURE__ */ finders.findLexerByName(lazyKit);
export const findLexerForFilename = /* @__PURE__ */ finders.findLexerForFilename(lazyKit);
export const findLexerForMimetype = /* @__PURE__ */ finders.findLexerForMimetype(lazyKit);
export const fenceToHast = /* @__PURE__ */ fences.fenceToHast(lazyKit);
export const fenceToHtml = /* @__PURE__ */ fences.fenceToHtml(lazyKit);
/**
 * Fetches a language, by a name or as a fence gives it: `jinja(parent=yaml)`. Until then it is plain text.
 * Gives its lexer, or undefined if no language has that name.
 */
export const loadLanguage = /* @__PURE__ */ fences.loadLanguage(lazyKit);
