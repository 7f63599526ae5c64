// The API of index.ts, with languages that are loaded when asked for.
import * as fences from './functions/fences.js';
import * as finders from './functions/finders.js';
import * as output from './functions/highlight.js';
import * as lexers from './functions/lexers.js';
import { lazyKit } from './kits/lazy.js';

export * from './toolkit.js';

/** The tokens of some code. Await `loadLanguage` first: until then the code is plain text. */
export const lex = /* @__PURE__ */ lexers.lex(lazyKit);
/** Lexes a text that comes in pieces, in time linear in its length. */
export const lexStream = /* @__PURE__ */ lexers.lexStream(lazyKit);
/** Lexes and formats some code, as HTML by default. Await `loadLanguage` first: until then it is plain text. */
export const highlight = /* @__PURE__ */ output.highlight(lazyKit);
/** The lexer with this alias, such as `py`, and these options. Throws a `NotFoundError` or an `OptionError`. */
export const getLexerByName = /* @__PURE__ */ lexers.getLexerByName(lazyKit);
/** A lexer from a name with options as a fence writes them: `php(startinline=True)`. */
export const parseLexer = /* @__PURE__ */ lexers.parseLexer(lazyKit);
/** The names, file patterns and options of every language, loaded or not. */
export const getAllLexers = /* @__PURE__ */ lexers.getAllLexers(lazyKit);
/** The lexer for a file. The code chooses among those that share a name, as `*.h`. Throws a `NotFoundError`. */
export const getLexerForFilename = /* @__PURE__ */ finders.getLexerForFilename(lazyKit);
/** The lexer for a media type, such as `text/css`. Throws a `NotFoundError` or an `OptionError`. */
export const getLexerForMimetype = /* @__PURE__ */ finders.getLexerForMimetype(lazyKit);
/** The language that the code names, or else the loaded one that it looks most like. Throws a `NotFoundError`. */
export const guessLexer = /* @__PURE__ */ finders.guessLexer(lazyKit);
/** As `guessLexer`, among the languages that such a file may hold. */
export const guessLexerForFilename = /* @__PURE__ */ finders.guessLexerForFilename(lazyKit);
/** As `getLexerByName`, but undefined where there is none. */
export const findLexerByName = /* @__PURE__ */ finders.findLexerByName(lazyKit);
/** As `getLexerForFilename`, but undefined where there is none. */
export const findLexerForFilename = /* @__PURE__ */ finders.findLexerForFilename(lazyKit);
/** As `getLexerForMimetype`, but undefined where there is none. */
export const findLexerForMimetype = /* @__PURE__ */ finders.findLexerForMimetype(lazyKit);
/** A fence as a HAST element; undefined if it is excluded. Await `loadLanguage` first, or it is plain text. */
export const fenceToHast = /* @__PURE__ */ fences.fenceToHast(lazyKit);
/** A fence as HTML; undefined if it is excluded. Await `loadLanguage` first, or it is plain text. */
export const fenceToHtml = /* @__PURE__ */ fences.fenceToHtml(lazyKit);
/**
 * Fetches a language, by a name or as a fence gives it: `jinja(parent=yaml)`. Until then it is plain text.
 * Gives its lexer, or undefined if no language has that name.
 */
export const loadLanguage = /* @__PURE__ */ fences.loadLanguage(lazyKit);
