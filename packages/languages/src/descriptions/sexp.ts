import { defineLexer, groups, inherit, push, type Rule, type States, words } from '@fencelight/core';
import { nestedComment } from '../shared/comments.js';
import { whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseDune, analyseSexp } from './clues.js';

/** S-expressions as data: the first atom of a list names it. */
function sexpStates(): States {
  return {
    root: [
      whitespace,
      [/;.*|#;/, 'Comment.Single'],
      [/#\|/, 'Comment.Multiline', push('comment')],
      [/"/, 'String.Double', push('string')],
      [/(\()([a-zA-Z_][\w.-]*)(?![^\s()])/, groups('Punctuation', 'Name.Tag')],
      [/[()]/, 'Punctuation'],
      [/-?\d+(?:\.\d+)*(?![^\s()])/, 'Number'],
      [/:[\w-]+/, 'String.Symbol'],
      [/[^\s()";%]+|%/, words({ 'Keyword.Constant': 'false true' }, 'Name')],
    ],
    comment: nestedComment('comment', /#\|/, /\|#/),
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape], multiline: true }),
  };
}

export const sexp = defineLexer({
  name: 'S-expressions',
  aliases: ['sexp', 'sexpr'],
  filenames: ['*.sexp'],
  mimetypes: ['text/x-sexp'],
  analyse: analyseSexp,
  states: sexpStates,
});

function duneStates(): States {
  const variable: Rule = [/%\{[^{}\n]*\}/, 'String.Interpol'];
  return {
    root: [
      [/^(\()([a-z_.]+)/, groups('Punctuation', 'Keyword')],
      // Each line of a block string starts so, and has no closing quote.
      [/"\\[|>].*/, 'String.Heredoc'],
      variable,
      [/(?:[<>]=?|<>|=|\\)(?=\s)/, 'Operator'],
      inherit,
    ],
    string: [variable, inherit],
  };
}

export const dune = defineLexer({
  name: 'Dune',
  aliases: ['dune', 'dune-project'],
  filenames: ['dune', 'dune-project', 'dune-workspace', 'dune.inc'],
  mimetypes: ['text/x-dune'],
  extends: sexp,
  analyse: analyseDune,
  states: duneStates,
});
