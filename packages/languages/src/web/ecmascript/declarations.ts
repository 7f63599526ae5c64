// Statements that start with a keyword, and what they declare: variables, functions, classes and modules.
import {
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { blanks } from '../../shared/patterns.js';
import { functionStart, givenFunction, MODIFIERS, memberName, name, RESERVED } from './names.js';

/** The inside of a destructuring pattern, in the state `state`, whose names get `type`. */
function pattern(state: string, type: TokenType): Rule[] {
  return [
    include('trivia'),
    [/[\]}]/, 'Punctuation', pop],
    [/[[{]/, 'Punctuation', push(state)],
    [re`${name}(?=:)`, 'Name.Property.Field'],
    [name, words(RESERVED, type)],
    [/:/, 'Operator.Separator'],
    [/(?=[);])/, 'Text', pop],
    include('inBindings'),
  ];
}

/** What follows `const` or `let`. */
function binding(state: string, type: TokenType): States {
  const inside = `${state}Pattern`;
  return {
    [state]: [
      blanks,
      [re`${name}(?=${givenFunction})`, 'Name.Function', pop],
      [
        name,
        words({ 'Keyword.Declaration': 'enum' }, type, { moves: { enum: replace('heading') } }),
        replace('afterBinding'),
      ],
      [/[[{]/, 'Punctuation', replace('afterBinding', inside)],
      otherwise(pop),
    ],
    [inside]: pattern(inside, type),
  };
}

function functionStates(): States {
  const firstParameter = re`\s*(?:[{[]|\.\.\.|/[/*]|${name} ?[,=\n])`;
  const untilClosed = /(?:[^()]|\([^()]*\))*\)/;
  const arrow = /(?::[^=;\n]*| *)=>/;
  const parameterList = push('afterParameters', 'parameters');
  return {
    function: [
      blanks,
      [/\*/, 'Operator'],
      [re`${name}(?=\.)`, 'Name.Other.Object'],
      [/\./, 'Punctuation'],
      [name, 'Name.Function', replace('signature')],
      include('signature'),
    ],
    signature: [
      blanks,
      [/\?(?=[(<])/, 'Operator'],
      [/</, 'Operator.Bracket', push('typeArguments')],
      [/\(/, 'Punctuation', replace('afterParameters', 'parameters')],
      otherwise(pop),
    ],
    // Nothing tells an arrow function's parameters from an expression in parentheses but a type, or the arrow.
    arrowParameters: [
      [re`\((?=\s*(?:\.\.\.)?${name}\??:)`, 'Punctuation', parameterList],
      [re`\((?=(?:\s*${name}? ?\)|${firstParameter}${untilClosed})${arrow})`, 'Punctuation', parameterList],
    ],
    parameters: [
      include('trivia'),
      [/\)/, 'Punctuation', pop],
      [/[[{]/, 'Punctuation', push('parameterPattern')],
      [re`${name}(?=\??: ${functionStart})`, 'Name.Function.Parameter'],
      [re`${name}(?= [\w$])`, words({ ...RESERVED, ...MODIFIERS }, 'Name.Other.Parameter')],
      [name, words(RESERVED, 'Name.Other.Parameter')],
      [/\??:/, 'Operator', push('type')],
      [/(?=[\]};])/, 'Text', pop],
      include('inBindings'),
    ],
    parameterPattern: pattern('parameterPattern', 'Name.Other.Parameter'),
    inBindings: [
      [/=(?!>)/, 'Operator', push('item')],
      [/,/, 'Punctuation'],
      [/\?/, 'Operator'],
      include('literals'),
      include('marks'),
    ],
    afterParameters: [[/:/, 'Operator', push('type')], [/=>/, 'Punctuation.Arrow', replace('body')], include('body')],
    // Here a brace opens a block, not an object.
    body: [include('trivia'), [/\{/, 'Punctuation', replace('braces')], otherwise(pop)],
  };
}

/** Classes, interfaces, enums and object types have members of the same forms. */
function classStates(): States {
  return {
    heading: [
      blanks,
      include('comments'),
      [/\n\s*(?=\{|extends|implements)|(?<=[,s])\n[ \t]+/, 'Text.Whitespace'],
      [re`${name}(?=\.)`, 'Name.Other.Object'],
      [re`${name}(?=\()`, 'Name.Function'],
      [name, words({ ...RESERVED, 'Keyword.Modifier': 'extends implements' }, 'Name.Class')],
      [/[.,]/, 'Punctuation'],
      [/</, 'Operator.Bracket', push('typeArguments')],
      [/\(/, 'Punctuation', push('group')],
      [/\{/, 'Punctuation', replace('members')],
      otherwise(pop),
    ],
    members: [
      include('trivia'),
      [/\}/, 'Punctuation', pop],
      [/new(?= ?[(<])/, 'Operator.Word', push('signature')],
      [
        re`${memberName}(?=\??[(<]| \()`,
        words({ 'Keyword.Reserved.Storage': 'constructor' }, 'Name.Function'),
        push('signature'),
      ],
      [re`${memberName}(?=(?: ?= ?|\??: )${functionStart})`, 'Name.Function'],
      [re`${memberName}(?= [\w$#*[{"']|\*)`, words({ ...RESERVED, ...MODIFIERS }, 'Name.Property.Field')],
      [memberName, 'Name.Property.Field'],
      [/:/, 'Operator', push('type')],
      [/=(?!>)/, 'Operator', push('initializer')],
      [/[?!]/, 'Operator'],
      [re`\[(?=\s*${name}(?::| in ))`, 'Punctuation', push('typeList')],
      [/\[/, 'Punctuation', push('group')],
      [/(?=[(<])/, 'Text', push('signature')],
      [/\{/, 'Punctuation', push('braces')],
      include('literals'),
      include('marks'),
    ],
    // A field needs no semicolon: it ends with a line that no operator joins to the next.
    initializer: [[/(?<![-=+*|&?:>])\n(?=\s*[^\s.?:|&+])/, 'Text.Whitespace', pop], include('item')],
  };
}

function moduleStates(): States {
  return {
    export: [blanks, [/(?=[{*]|type [{*])/, 'Text', replace('moduleClause')], otherwise(pop)],
    moduleClause: [
      blanks,
      include('comments'),
      [/type(?= [\w${*])/, 'Keyword.Reserved'],
      [name, words({ 'Keyword.Reserved': 'as from' }, 'Name.Other.Alias', { moves: { from: pop } })],
      [/,/, 'Punctuation'],
      [/\*/, 'Operator'],
      [/\{/, 'Punctuation', push('specifiers')],
      otherwise(pop),
    ],
    specifiers: [
      [/\}/, 'Punctuation', pop],
      [/(?=[;{(=])/, 'Text', pop],
      include('trivia'),
      [/type(?= \w)/, 'Keyword.Reserved'],
      [name, words({ Keyword: 'default', 'Keyword.Reserved': 'as' }, 'Name.Other.Alias')],
      [/,/, 'Punctuation'],
      include('literals'),
      include('marks'),
    ],
    namespace: [blanks, [name, 'Name.Namespace'], [/\./, 'Punctuation'], include('literals'), include('body')],
  };
}

export function declarationStates(): States {
  return {
    condition: [blanks, [/await\b/, 'Keyword'], [/\(/, 'Punctuation', replace('body', 'group')], include('body')],
    ...binding('constant', 'Name.Other.Constant'),
    ...binding('variable', 'Name.Other'),
    afterBinding: [[/!?:/, 'Operator', replace('type')], include('afterValue')],
    ...functionStates(),
    ...classStates(),
    ...moduleStates(),
  };
}
