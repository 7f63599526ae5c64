import { defineLexer, groups, otherwise, pop, push, re, type States, using, words } from '@fencelight/core';
import { withBlock } from '../documents/indented.js';
import { blanks, stray } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseCabal } from './clues.js';

function cabalStates(): States {
  const section =
    /library|executable|test-suite|benchmark|foreign-library|common|flag|custom-setup|source-repository(?:-package)?|package|program-options|repository/;
  const prose = /author|category|copyright|description|maintainer|synopsis/;
  return {
    root: [
      [/\n/, 'Text.Whitespace'],
      // A comment has its line to itself: elsewhere two hyphens start an option.
      [/^[ \t]*(--(?![a-z]).*)/, groups('Comment.Single')],
      [re`^[ \t]*${prose}[ \t]*:`, withBlock(using('field'), () => 'String')],
      [/^[ \t]*[a-z][\w-]*[ \t]*:(?![/{])/, using('field')],
      [re`^(${section})(?:[ \t]+([\w.*:-]+))?(?=[ \t]*\{?$)`, groups('Keyword', 'Name.Class')],
      [/^[ \t]*(if|elif|else)\b/, groups('Keyword'), push('condition')],
      blanks,
      [quoted('"'), 'String.Double'],
      [/\d+(?:\.(?:\d+|\*))*(?![\w-])/, 'Number'],
      [/\^>=|[<>=]=|[<>]|&&|\|\|/, 'Operator'],
      [/(?<!\S)--?[a-z][^\s,]*/, 'Name.Option'],
      [/[^\s,(){}<>=^&|"]+/, words({ 'Keyword.Constant': 'true false' }, 'Text', { ignoreCase: true })],
      [/[,(){}]/, 'Punctuation'],
      stray,
    ],
    field: [blanks, [/:/, 'Punctuation'], [/[\w-]+/, 'Name.Attribute'], stray],
    condition: [
      blanks,
      [/(?:os|arch|impl|flag)(?=\()/, 'Name.Builtin'],
      [/\d+(?:\.(?:\d+|\*))*/, 'Number'],
      [/[\w-]+/, words({ 'Keyword.Constant': 'true false' }, 'Name', { ignoreCase: true })],
      [/[!&|<>=^]+/, 'Operator'],
      [/[(){}]/, 'Punctuation'],
      otherwise(pop),
    ],
  };
}

export const cabal = defineLexer({
  name: 'Cabal',
  aliases: ['cabal'],
  filenames: ['*.cabal', 'cabal.project', 'cabal.project.*'],
  mimetypes: ['text/x-cabal'],
  ignoreCase: true,
  analyse: analyseCabal,
  states: cabalStates,
});
