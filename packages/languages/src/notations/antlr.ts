import { defineLexer, groups, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { identifier, stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseAntlr } from './clues.js';

const WORDS = {
  Keyword: 'catch finally fragment grammar import lexer locals mode parser returns throws',
  'Name.Builtin': 'EOF',
};

/** As in the other notations, a name is `Name.Function` where its rule is defined, and `Name.Class` where it is used. */
function antlrStates(): States {
  return {
    root: [
      whitespace,
      slashComment,
      blockComment,
      [quoted("'"), 'String.Single'],
      [/"(?:[^"\\\n]|\\.)*"/, 'String.Double'],
      [/(options|tokens|channels)\s*(\{)/, groups('Keyword', 'Punctuation'), push('settings')],
      [/(returns|locals|catch) *(\[)([^\]\n]*)(\]?)/, groups('Keyword', 'Punctuation', 'Other', 'Punctuation')],
      [/@\w+(?:::\w+)?/, 'Name.Decorator'],
      [/\{/, 'Punctuation', push('action')],
      [/\[(?:[^\]\\\n]|\\.)*\]/, 'String.Regex.Set'],
      [/->/, 'Operator', push('commands')],
      [re`(#) *(${identifier})`, groups('Punctuation', 'Name.Label')],
      [re`${identifier}(?= *\+?=)`, 'Name.Variable'],
      [re`${identifier}(?=\s*:| +(?:returns|locals) *\[)`, 'Name.Function'],
      [identifier, words(WORDS, 'Name.Class')],
      [/\d+/, 'Number.Integer'],
      [/[:|*+?~=.]/, 'Operator'],
      [/[();,<>]/, 'Punctuation'],
      stray,
    ],
    settings: [
      [/\}/, 'Punctuation', pop],
      whitespace,
      slashComment,
      blockComment,
      [quoted("'"), 'String.Single'],
      [re`${identifier}(?= *=)`, 'Name.Attribute'],
      [/\w+/, 'Name.Constant'],
      [/=/, 'Operator'],
      [/[,;.]/, 'Punctuation'],
      otherwise(pop),
    ],
    commands: [
      whitespace,
      [/\w+/, words({ 'Name.Builtin': 'channel mode more popMode pushMode skip type' }, 'Name.Constant')],
      [/[(),]/, 'Punctuation'],
      otherwise(pop),
    ],
    // Code in the language of the parser, which the grammar need not name.
    action: [
      [/\}/, 'Punctuation', pop],
      [/\{/, 'Punctuation', push('action')],
      [/\$\w+/, 'Name.Variable'],
      [/"(?:[^"\\\n]|\\.)*"|'\\?.'|[^{}$"']+|[^]/, 'Other'],
    ],
  };
}

export const antlr = defineLexer({
  name: 'ANTLR',
  aliases: ['antlr', 'antlr4', 'g4'],
  filenames: ['*.g4'],
  mimetypes: ['text/x-antlr'],
  analyse: analyseAntlr,
  states: antlrStates,
});
