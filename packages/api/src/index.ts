import * as fences from './functions/fences.js';
import * as finders from './functions/finders.js';
import * as output from './functions/highlight.js';
import * as lexers from './functions/lexers.js';
import { fullKit } from './kits/full.js';

export * from './toolkit.js';

/** The tokens of some code, given a lexer or its name. They add up to its preprocessed text. */
export const lex = /* @__PURE__ */ lexers.lex(fullKit);
/** Lexes a text that comes in pieces, in time linear in its length. */
export const lexStream = /* @__PURE__ */ lexers.lexStream(fullKit);
/** Lexes and formats some code, as HTML by default. A name may stand for the lexer or the formatter. */
export const highlight = /* @__PURE__ */ output.highlight(fullKit);
/** The lexer with this alias, such as `py`, and these options. Throws a `NotFoundError` or an `OptionError`. */
export const getLexerByName = /* @__PURE__ */ lexers.getLexerByName(fullKit);
/** A lexer from a name with options as a fence writes them: `php(startinline=True)`. */
export const parseLexer = /* @__PURE__ */ lexers.parseLexer(fullKit);
/** The names, file patterns and options of every language that this entry has. */
export const getAllLexers = /* @__PURE__ */ lexers.getAllLexers(fullKit);
/** The lexer for a file. The code chooses among those that share a name, as `*.h`. Throws a `NotFoundError`. */
export const getLexerForFilename = /* @__PURE__ */ finders.getLexerForFilename(fullKit);
/** The lexer for a media type, such as `text/css`. Throws a `NotFoundError` or an `OptionError`. */
export const getLexerForMimetype = /* @__PURE__ */ finders.getLexerForMimetype(fullKit);
/** The language that the code names in a shebang or modeline, or else looks most like. Throws a `NotFoundError`. */
export const guessLexer = /* @__PURE__ */ finders.guessLexer(fullKit);
/** As `guessLexer`, among the languages that such a file may hold. */
export const guessLexerForFilename = /* @__PURE__ */ finders.guessLexerForFilename(fullKit);
/** As `getLexerByName`, but undefined where there is none. */
export const findLexerByName = /* @__PURE__ */ finders.findLexerByName(fullKit);
/** As `getLexerForFilename`, but undefined where there is none. */
export const findLexerForFilename = /* @__PURE__ */ finders.findLexerForFilename(fullKit);
/** As `getLexerForMimetype`, but undefined where there is none. */
export const findLexerForMimetype = /* @__PURE__ */ finders.findLexerForMimetype(fullKit);
/** A fence's code and info string as a HAST element; undefined if its language is excluded. */
export const fenceToHast = /* @__PURE__ */ fences.fenceToHast(fullKit);
/** A fence's code and info string as HTML; undefined if its language is excluded. */
export const fenceToHtml = /* @__PURE__ */ fences.fenceToHtml(fullKit);
