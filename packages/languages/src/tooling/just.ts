import { defineLexer, groups, include, pop, push, re, replace, type States, words } from '@fencelight/core';
import { between, hashbang, hashComment } from '../shared/comments.js';
import { blanks, illegal } from '../shared/patterns.js';
import { leaveAtMargin } from '../shared/signatures.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseJust } from './clues.js';

const WORDS = { Keyword: 'else if', 'Keyword.Constant': 'true false' };

function justStates(): States {
  const name = /[a-zA-Z_][\w-]*/;
  const newline = 'Text.Whitespace';
  return {
    root: [
      hashbang,
      [/^[ \t]+(?=\S)/, newline, push('command')],
      [/\n/, newline],
      [re`(?:alias|export|unexport|import\??|mod\??|set)(?= +[\w'"])`, 'Keyword', push('line')],
      [re`${name}(?=[ \t]*:=)`, 'Name.Variable', push('line')],
      [re`(\[)(${name})`, groups('Punctuation', 'Name.Decorator'), push('brackets')],
      [re`@?${name}`, 'Name.Function', push('parameters')],
      include('expression'),
    ],
    line: [[/\n/, newline, pop], include('expression')],
    brackets: [[/[)\]}]/, 'Punctuation', pop], leaveAtMargin, [/\n/, newline], include('expression')],
    parameters: [[/:/, 'Punctuation', replace('dependencies')], [re`(?<!=)${name}`, 'Name.Parameter'], include('line')],
    dependencies: [[name, 'Name.Function'], include('line')],
    expression: [
      blanks,
      hashComment,
      [/\\\n/, 'Text'],
      [between(/```/, /```/), 'String.Backtick'],
      [/`[^`\n]*`?/, 'String.Backtick'],
      [/[xf](?=['"])/, 'String.Affix'],
      [between(/'''/, /'''/), 'String.Single'],
      [/'[^']*'?/, 'String.Single'],
      [/"""/, 'String.Double', push('longString')],
      [/"/, 'String.Double', push('string')],
      [re`${name}(?=\()`, words(WORDS, 'Name.Builtin')],
      [name, words(WORDS, 'Name.Variable')],
      [/\d+/, 'Number.Integer'],
      [/:=|[-+*/!=~&|$@?]/, 'Operator'],
      [/[([{]/, 'Punctuation', push('brackets')],
      [/[)\]},:]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape], multiline: true }),
    longString: stringBody(/"""/, 'String.Double', { inside: [backslashEscape], multiline: true }),
    // A recipe may be in any language, so this marks only what most of them share.
    command: [
      [/\n/, newline, pop],
      blanks,
      [/#!.*/, 'Comment.Hashbang'],
      [/(?<=\s)#.*/, 'Comment.Single'],
      include('substitution'),
      [/"/, 'String.Double', push('quotedArgument')],
      [/(?<!\w)'/, 'String.Single', push('literalArgument')],
      [/\$(?:\w+|\{\w+\}|[@*?#])/, 'Name.Variable'],
      [/&&|\|\|?|(?<=\s)@/, 'Operator'],
      [/[\w./-]+|\\?./, 'Text'],
    ],
    substitution: [
      [/\{\{\{\{/, 'String.Escape'],
      [/\{\{/, 'String.Interpol', push('interpolation')],
    ],
    interpolation: [[/\}\}/, 'String.Interpol', pop], [/(?=\n)/, 'Text', pop], include('expression')],
    quotedArgument: [
      include('substitution'),
      ...stringBody(/"/, 'String.Double', { inside: [[/\\./, 'String.Escape']] }),
    ],
    literalArgument: [include('substitution'), ...stringBody(/'/, 'String.Single')],
  };
}

export const just = defineLexer({
  name: 'Just',
  aliases: ['just', 'justfile'],
  filenames: ['justfile', 'Justfile', '.justfile', '*.just'],
  mimetypes: ['text/x-just'],
  analyse: analyseJust,
  states: justStates,
});
