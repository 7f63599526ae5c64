import {
  closing,
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { stray, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseCmake } from './clues.js';

const ARGUMENT_WORDS = {
  'Keyword.Constant': 'ON OFF TRUE FALSE',
  'Operator.Word': `AND OR NOT COMMAND DEFINED EXISTS IN_LIST IS_ABSOLUTE IS_DIRECTORY IS_NEWER_THAN IS_SYMLINK MATCHES
    PATH_EQUAL ${'LESS GREATER EQUAL LESS_EQUAL GREATER_EQUAL'.replace(/\S+/g, '$& STR$& VERSION_$&')}`,
  Keyword: 'APPLE BORLAND CYGWIN MINGW MSVC UNIX WIN32',
};

/** The inside of `[==[ … ]==]`. It ends only at as many `=` as it began with. */
function bracketed(type: TokenType): Rule[] {
  return [
    [closing(/\](=*)\]/, 1), type, pop],
    [/\]=*|[^\]]+/, type],
  ];
}

function cmakeStates(): States {
  const command = /[A-Za-z_]\w*/;
  const reference = /\$(?:ENV|CACHE)?\{/;
  const variableName = /[\w./+-]+/;
  const escapeSequence: Rule = [/\\[^]/, 'String.Escape'];
  return {
    root: [
      include('space'),
      [
        re`(function|macro)[ \t]*(\()[ \t]*(${command})`,
        groups('Name.Builtin', 'Punctuation', 'Name.Function'),
        push('arguments'),
      ],
      [re`(${command})[ \t]*(\()`, groups('Name.Builtin', 'Punctuation'), push('arguments')],
      [/"/, 'String.Double', push('quoted')],
      [reference, 'Operator', push('variable')],
      [/\w+/, words({ 'Keyword.Constant': ARGUMENT_WORDS['Keyword.Constant'] }, 'Text')],
      stray,
    ],
    space: [whitespace, [/#\[(=*)\[/, 'Comment.Multiline', remember('bracketComment', 1)], hashComment],
    arguments: [
      // A command at the margin means that a parenthesis was left open.
      [/^(?=[a-z_]\w*\()/, 'Text', pop],
      include('space'),
      [/\(/, 'Punctuation', push('arguments')],
      [/\)/, 'Punctuation', pop],
      [/(?<![^\s(])\[(=*)\[/, 'String.Multiline', remember('bracketArgument', 1)],
      [/"/, 'String.Double', push('quoted')],
      [/\$</, 'Operator', push('generator')],
      [reference, 'Operator', push('variable')],
      escapeSequence,
      [/[^\s()#"\\$]+|[^]/, words(ARGUMENT_WORDS, 'String')],
    ],
    variable: [
      [/\}/, 'Operator', pop],
      [reference, 'Operator', push('variable')],
      [/[\w./+@:-]+/, 'Name.Variable'],
      otherwise(pop),
    ],
    generator: [
      [/>/, 'Operator', pop],
      [/\$</, 'Operator', push('generator')],
      [reference, 'Operator', push('variable')],
      [/(?<=<)\w+/, 'Name.Variable'],
      [/[:,]/, 'Punctuation'],
      [/[^\s()#"\\$>:,]+/, 'String'],
      otherwise(pop),
    ],
    quoted: stringBody(/"/, 'String.Double', {
      inside: [escapeSequence, [reference, 'String.Interpol', push('quotedVariable')]],
      multiline: true,
    }),
    quotedVariable: [
      [/\}/, 'String.Interpol', pop],
      [reference, 'String.Interpol', push('quotedVariable')],
      [variableName, 'String.Interpol'],
      otherwise(pop),
    ],
    bracketArgument: bracketed('String.Multiline'),
    bracketComment: bracketed('Comment.Multiline'),
  };
}

export const cmake = defineLexer({
  name: 'CMake',
  aliases: ['cmake'],
  filenames: ['*.cmake', 'CMakeLists.txt', '*.cmake.in'],
  mimetypes: ['text/x-cmake'],
  analyse: analyseCmake,
  states: cmakeStates,
});
