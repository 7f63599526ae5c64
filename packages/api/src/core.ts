// The API of index.ts, carrying no language.
import * as fences from './functions/fences.js';
import * as finders from './functions/finders.js';
import * as output from './functions/highlight.js';
import * as lexers from './functions/lexers.js';
import { bareKit } from './kits/bare.js';

export * from './toolkit.js';

/** The tokens of some code, given a lexer or its name. They add up to its preprocessed text. */
export const lex = /* @__PURE__ */ lexers.lex(bareKit);
/** Lexes a text that comes in pieces, in time linear in its length. */
export const lexStream = /* @__PURE__ */ lexers.lexStream(bareKit);
/** Lexes and formats some code, as HTML by default. A name may stand for the lexer or the formatter. */
export const highlight = /* @__PURE__ */ output.highlight(bareKit);
/** The lexer with this alias, among those given to `registerLexer`. Throws a `NotFoundError` or an `OptionError`. */
export const getLexerByName = /* @__PURE__ */ lexers.getLexerByName(bareKit);
/** A lexer from a name with options as a fence writes them: `php(startinline=True)`. */
export const parseLexer = /* @__PURE__ */ lexers.parseLexer(bareKit);
/** The names, file patterns and options of every language that this entry has. */
export const getAllLexers = /* @__PURE__ */ lexers.getAllLexers(bareKit);
/** The lexer for a file. The code chooses among those that share a name, as `*.h`. Throws a `NotFoundError`. */
export const getLexerForFilename = /* @__PURE__ */ finders.getLexerForFilename(bareKit);
/** The lexer for a media type, such as `text/css`. Throws a `NotFoundError` or an `OptionError`. */
export const getLexerForMimetype = /* @__PURE__ */ finders.getLexerForMimetype(bareKit);
/** The language that the code names in a shebang or modeline, or else looks most like. Throws a `NotFoundError`. */
export const guessLexer = /* @__PURE__ */ finders.guessLexer(bareKit);
/** As `guessLexer`, among the languages that such a file may hold. */
export const guessLexerForFilename = /* @__PURE__ */ finders.guessLexerForFilename(bareKit);
/** As `getLexerByName`, but undefined where there is none. */
export const findLexerByName = /* @__PURE__ */ finders.findLexerByName(bareKit);
/** As `getLexerForFilename`, but undefined where there is none. */
export const findLexerForFilename = /* @__PURE__ */ finders.findLexerForFilename(bareKit);
/** As `getLexerForMimetype`, but undefined where there is none. */
export const findLexerForMimetype = /* @__PURE__ */ finders.findLexerForMimetype(bareKit);
/** A fence as a HAST element; undefined if it is excluded. Give it lexers with the setting `languages`. */
export const fenceToHast = /* @__PURE__ */ fences.fenceToHast(bareKit);
/** A fence as HTML; undefined if it is excluded. Give it lexers with the setting `languages`. */
export const fenceToHtml = /* @__PURE__ */ fences.fenceToHtml(bareKit);
