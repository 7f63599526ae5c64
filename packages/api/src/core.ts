// The API of index.ts, carrying no language.
import * as fences from './functions/fences.js';
import * as finders from './functions/finders.js';
import * as output from './functions/highlight.js';
import * as lexers from './functions/lexers.js';
import { bareKit } from './kits/bare.js';

export * from './toolkit.js';

export const lex = /* @__PURE__ */ lexers.lex(bareKit);
export const lexStream = /* @__PURE__ */ lexers.lexStream(bareKit);
export const highlight = /* @__PURE__ */ output.highlight(bareKit);
export const getLexerByName = /* @__PURE__ */ lexers.getLexerByName(bareKit);
export const parseLexer = /* @__PURE__ */ lexers.parseLexer(bareKit);
export const getAllLexers = /* @__PURE__ */ lexers.getAllLexers(bareKit);
export const getLexerForFilename = /* @__PURE__ */ finders.getLexerForFilename(bareKit);
export const getLexerForMimetype = /* @__PURE__ */ finders.getLexerForMimetype(bareKit);
export const guessLexer = /* @__PURE__ */ finders.guessLexer(bareKit);
export const guessLexerForFilename = /* @__PURE__ */ finders.guessLexerForFilename(bareKit);
export const findLexerByName = /* @__PURE__ */ finders.findLexerByName(bareKit);
export const findLexerForFilename = /* @__PURE__ */ finders.findLexerForFilename(bareKit);
export const findLexerForMimetype = /* @__PURE__ */ finders.findLexerForMimetype(bareKit);
export const fenceToHast = /* @__PURE__ */ fences.fenceToHast(bareKit);
export const fenceToHtml = /* @__PURE__ */ fences.fenceToHtml(bareKit);
