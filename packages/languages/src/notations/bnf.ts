// Notations for grammars. A name is `Name.Function` where its rule is defined, and `Name.Class` where it is used.
import { defineLexer, groups, inherit, type Rule, re, type States, words } from '@fencelight/core';
import { between, blockComment, slashComment } from '../shared/comments.js';
import { letter, letterOrDigit, stray, whitespace } from '../shared/patterns.js';
import { analyseAbnf, analyseBnf, analyseEbnf } from './clues.js';

/** ISO 14977, the W3C's notation and Wirth's, which documents mix freely. */
function ebnfStates(): States {
  const name = re`[${letter}](?:[${letterOrDigit}-]*[${letterOrDigit}])?|<[${letter}][${letterOrDigit} -]*>`;
  const defines = /::?=|=|→|->|<-|:(?=\s)/;
  // Some dialects have escapes, and in others "\" is a backslash.
  const terminal = (quote: string) => re`${quote}\\${quote}(?=[\s,;)\]}|])|${quote}(?:[^${quote}\\\n]|\\.)*${quote}`;
  return {
    root: [
      whitespace,
      [between(/\(\*/, /\*\)/), 'Comment.Multiline'],
      blockComment,
      slashComment,
      [/#x[\da-fA-F]+|U\+[\dA-F]{4,6}/, 'Number.Hex'],
      [/#(?: .*)?$/, 'Comment.Single'],
      [re`(${name})[ \t]*(${defines})`, groups('Name.Function', 'Operator')],
      [name, 'Name.Class'],
      [terminal('"'), 'String.Double'],
      [terminal("'"), 'String.Single'],
      [/`[^`\n]*`/, 'String.Backtick'],
      [/(?<!\S)\? ?\w[^?\n]*\?/, 'String.Other'],
      // A set of characters, unlike an option, has a range or a negation and no blanks.
      [/\[(?:\^[^\]\n]+|[^\s"'\]]*(?:\b\w-\w|#x|a-z|A-Z|0-9)[^\s\]]*)\]/, 'String.Regex.Set'],
      [/\d+/, 'Number.Integer'],
      [re`${defines}|\.{2,3}|[-|/*+?!&~…]`, 'Operator'],
      [/[()[\]{},;.]/, 'Punctuation'],
      stray,
    ],
  };
}

export const ebnf = defineLexer({
  name: 'EBNF',
  aliases: ['ebnf'],
  filenames: ['*.ebnf'],
  mimetypes: ['text/x-ebnf'],
  analyse: analyseEbnf,
  states: ebnfStates,
});

/** Names stand in angle brackets, so a bare word is a terminal. */
export const bnf = defineLexer({
  name: 'BNF',
  aliases: ['bnf'],
  filenames: ['*.bnf'],
  mimetypes: ['text/x-bnf'],
  extends: ebnf,
  analyse: analyseBnf,
  states: () => ({
    root: [
      [/([\w-]+)[ \t]*(::=)/, groups('Name.Function', 'Operator')],
      [/\w+/, 'Text'],
      [/^;.*/, 'Comment.Single'],
      inherit,
    ],
  }),
});

const CORE_RULES = { 'Name.Builtin': 'ALPHA BIT CHAR CR CRLF CTL DIGIT DQUOTE HEXDIG HTAB LF LWSP OCTET SP VCHAR WSP' };

/** RFC 5234, with the strings of RFC 7405 and the lists of HTTP's RFCs. */
function abnfStates(): States {
  const name = /[a-zA-Z][\w-]*/;
  const value = (base: string, digit: string, type: `Number.${string}`): Rule => [
    re`%[${base}][${digit}]+(?:[-.][${digit}]+)*`,
    type,
  ];
  return {
    root: [
      whitespace,
      [/;.*/, 'Comment.Single'],
      [re`(${name})[ \t]*(=\/?)`, groups('Name.Function', 'Operator')],
      [name, words(CORE_RULES, 'Name.Class')],
      [/(?:%[siSI])?"[^"\n]*"?/, 'String.Double'],
      value('xX', '0-9a-fA-F', 'Number.Hex'),
      value('dD', '0-9', 'Number.Integer'),
      value('bB', '01', 'Number.Bin'),
      [/<[^<>\n]*>/, 'String.Other'],
      [/\d+/, 'Number.Integer'],
      [/[=/|*#]/, 'Operator'],
      [/[()[\]]/, 'Punctuation'],
      stray,
    ],
  };
}

export const abnf = defineLexer({
  name: 'ABNF',
  aliases: ['abnf'],
  filenames: ['*.abnf'],
  mimetypes: ['text/x-abnf'],
  analyse: analyseAbnf,
  states: abnfStates,
});
