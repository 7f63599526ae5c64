import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
} from '@fencelight/core';
import { blanks } from '../shared/patterns.js';
import { analyseBatch } from './clues.js';
import { drivePrompt } from './prompts.js';

const COMMANDS = `assoc break cd chdir cls color copy date del dir endlocal erase exit ftype md mkdir mklink move path
  pause popd prompt pushd rd ren rename rmdir setlocal shift start time title type ver verify vol`;

function batchStates(): States {
  const wordEnd = /(?![\w-])/;
  const plain = /[^\s"%!^&|<>()=,;]+/;
  const label = /[^\s"%!^&|<>()=,;:]+/;
  const variable = re`%%(?:~[a-z]*)?[a-z]|%(?:~[a-z]*(?:\$\w+:)?)?\d|%\*|%=[^%\n]*%|%[^\s%:"]+(?::[^%\n]*)?%|![\w%#.[\]-]+(?::[^!\n]*)?!`;
  const redirection: Rule = [
    /(\d?)(>>?|<)(?:(&)(\d))?/,
    groups('Number.Integer', 'Punctuation', 'Punctuation', 'Number.Integer'),
  ];
  const string: Rule = [/"/, 'String.Double', push('string')];
  const word = (type: TokenType): Rule[] => [
    [variable, 'Name.Variable'],
    [/\^[^]?|%%/, 'String.Escape'],
    string,
    [/(?<=[\s=(,])-?\d+(?![^\s&|<>),])/, 'Number.Integer'],
    [/[=,;]/, 'Punctuation'],
    [re`${plain}|[%!]`, type],
  ];
  const wordsOf = (type: TokenType, aside: string): Rule[] => [
    blanks,
    redirection,
    [/\(/, type, push(aside)],
    ...word(type),
    otherwise(pop),
  ];
  return {
    // Where a command may start.
    root: [
      [re`^${drivePrompt}`, 'Generic.Prompt'],
      [/\s*\n/, 'Text.Whitespace'],
      blanks,
      [/rem(?![^\s.:/]).*|::.*/, 'Comment.Single'],
      [re`(:)(${label})(.*)`, groups('Punctuation', 'Name.Label', 'Comment.Single')],
      [/\(/, 'Punctuation', push('block')],
      [/[@&|)]/, 'Punctuation'],
      [re`(?:else|do)${wordEnd}`, 'Keyword'],
      [re`if${wordEnd}`, 'Keyword', push('condition')],
      [re`for${wordEnd}`, 'Keyword', push('loop')],
      [re`(goto)${wordEnd}[ \t]*(:?)(${label})?`, groups('Keyword', 'Punctuation', 'Name.Label'), push('arguments')],
      [re`(call)[ \t]*(:)(${label})`, groups('Keyword', 'Punctuation', 'Name.Label'), push('arguments')],
      [re`call${wordEnd}`, 'Keyword'],
      [/(set)[ \t]*(\/a)/, groups('Keyword', 'Keyword'), push('arithmetic')],
      [re`set${wordEnd}`, 'Keyword', push('arguments', 'assignment')],
      [re`echo${wordEnd}\(?`, 'Keyword.Pseudo', push('message')],
      [re`${oneOf(COMMANDS)}(?![^\s/\\&|<>)])`, 'Keyword.Pseudo', push('arguments')],
      [re`[a-z_.\\]${plain}?`, 'Name.Function', push('arguments')],
      otherwise(push('arguments')),
    ],
    block: [[/\)/, 'Punctuation', pop], include('root')],
    arguments: [[re`(?<=\s)(?:/|--?)[a-z?]${plain}?`, 'Name.Option'], ...wordsOf('Name.Argument', 'aside')],
    message: wordsOf('Text', 'messageAside'),
    // Brackets in an argument, as in `echo done (at last)`, end no block.
    aside: [[/\)/, 'Name.Argument', pop], include('arguments')],
    messageAside: [[/\)/, 'Text', pop], include('message')],
    word: word('Text'),
    // Neither a backslash nor a caret escapes a quote, and no string outlasts its line.
    string: [
      [/"/, 'String.Double', pop],
      [variable, 'Name.Variable'],
      [/[^"%!\n]+|%%|[%!]/, 'String.Double'],
      otherwise(pop),
    ],
    assignment: [
      blanks,
      [/\/p\b/, 'Keyword'],
      [/(")([^\s"%!=]+)(=)/, groups('String.Double', 'String.Symbol', 'String.Double'), replace('string')],
      [plain, 'Name.Variable', pop],
      otherwise(pop),
    ],
    arithmetic: [
      blanks,
      [variable, 'Name.Variable'],
      [/0x[\da-f]+/, 'Number.Hex'],
      [/\d+/, 'Number.Integer'],
      [/[a-z_][\w.]*/, 'Name.Variable'],
      string,
      [/\(/, 'Punctuation', push('bracketed')],
      [/\^.|[-+*/%=!~,]/, 'Operator'],
      otherwise(pop),
    ],
    bracketed: [[/\)/, 'Punctuation', pop], include('arithmetic')],
    // A condition has no closing mark: the command starts after its last operand.
    condition: [
      blanks,
      [/(?:\/i|not)(?=\s)/, 'Keyword'],
      [/(defined)[ \t]+(\w+)(?=\s)/, groups('Keyword', 'Name.Variable'), pop],
      [/(exist|defined|errorlevel|cmdextversion)[ \t]+/, groups('Keyword'), replace('operand')],
      [/(==)[ \t]*/, groups('Operator'), replace('operand')],
      [/(equ|neq|lss|leq|gtr|geq)[ \t]+/, groups('Operator.Word'), replace('operand')],
      include('operand'),
    ],
    operand: [include('word'), otherwise(pop)],
    loop: [
      blanks,
      [re`(?:in|/[dflr])${wordEnd}`, 'Keyword'],
      [/%[a-z](?= )/, 'Name.Variable'],
      [/\(/, 'Punctuation', replace('items')],
      include('operand'),
    ],
    items: [
      [/\)/, 'Punctuation', pop],
      [/\s+/, 'Text.Whitespace'],
      [/(?<=[(\s])'/, 'String.Single', push('quotedCommand')],
      [/`[^`\n]*`/, 'String.Backtick'],
      include('word'),
      [/[^]/, 'Punctuation'],
    ],
    quotedCommand: [
      [/'(?=[ \t]*\)|$)/, 'String.Single', pop],
      [variable, 'Name.Variable'],
      [/[^'%!\n]+|./, 'String.Single'],
      otherwise(pop),
    ],
  };
}

export const batch = defineLexer({
  name: 'Batchfile',
  aliases: ['batch', 'bat', 'dosbatch', 'winbatch', 'batchfile', 'ms-dos', 'msdos', 'cmd', 'dos'],
  filenames: ['*.bat', '*.cmd'],
  mimetypes: ['application/x-dos-batch'],
  ignoreCase: true,
  analyse: analyseBatch,
  states: batchStates,
});
