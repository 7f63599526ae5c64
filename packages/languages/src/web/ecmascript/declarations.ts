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
import { blanks, illegal } from '../../shared/patterns.js';
import { functionStart, givenFunction, MODIFIERS, memberName, name, nameEnd, RESERVED } from './names.js';

const keyword = words(RESERVED, 'Keyword');

/** Only the words that change what comes next are here. The others are found in the tables of names. */
function keywordRules(): Rule[] {
  return [
    [re`(?:await|default|delete|return|throw|typeof|void|yield)${nameEnd}`, keyword],
    [re`(?:do|else|finally|try)${nameEnd}`, 'Keyword', push('body')],
    [re`(?:catch|for|if|switch|while)${nameEnd}`, 'Keyword', push('condition')],
    [re`case${nameEnd}`, 'Keyword', push('case')],
    [re`new${nameEnd}`, 'Operator.Word', push('constructed')],
    [re`const${nameEnd}`, 'Keyword.Declaration', push('constant')],
    [/using(?= [\w$]+ =)/, 'Keyword.Declaration', push('constant')],
    [re`(?:let|var)${nameEnd}`, 'Keyword.Declaration', push('variable')],
    [re`function${nameEnd}`, 'Keyword.Declaration', push('function')],
    [/async(?= ?[(<*])/, 'Keyword.Modifier'],
    [re`(?:class|enum)${nameEnd}`, 'Keyword.Declaration', push('heading')],
    [/interface(?= [A-Z_$]| \w+ ?[{<])/, 'Keyword.Declaration', push('heading')],
    [/type(?= [\w$]+(?:<|\s*=))/, 'Keyword.Reserved.Storage', push('alias')],
    [/namespace(?= [\w$.]+\s*\{)/, 'Keyword.Declaration', push('namespace')],
    [/module(?= ["']| [\w$.]+ \{)/, 'Keyword.Reserved.Storage', push('namespace')],
    [/import(?=[ {*"'])|export(?= *[{*]| type [{*])/, 'Keyword', push('moduleClause')],
  ];
}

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
      [/enum(?= )/, 'Keyword.Declaration', replace('heading')],
      [re`${name}(?=${givenFunction})`, 'Name.Function', pop],
      [name, type, replace('afterBinding')],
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
      [re`${name}(?= [\w$])`, words({ ...RESERVED, ...MODIFIERS }, 'Name.Other.Parameter')],
      [name, words(RESERVED, 'Name.Other.Parameter')],
      [/\??:/, 'Operator', push('type')],
      [/(?=[\]};])/, 'Text', pop],
      include('inBindings'),
    ],
    parameterPattern: pattern('parameterPattern', 'Name.Other.Parameter'),
    inBindings: [[/=(?!>)/, 'Operator', push('item')], [/\?/, 'Operator'], include('root')],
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
      [/(?:extends|implements)\b/, 'Keyword.Modifier'],
      [re`${name}(?=\.)`, 'Name.Other.Object'],
      [re`${name}(?=\()`, 'Name.Function'],
      [name, words(RESERVED, 'Name.Class')],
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
      include('root'),
    ],
    // A field needs no semicolon: it ends with a line that no operator joins to the next.
    initializer: [[/(?<![-=+*|&?:>])\n(?=\s*[^\s.?:|&+])/, 'Text.Whitespace', pop], include('item')],
  };
}

function moduleStates(): States {
  const imported: Rule[] = [
    [/as(?= )/, 'Keyword.Reserved'],
    [/type(?= [\w${*])/, 'Keyword.Reserved'],
    [name, words({ Keyword: 'default', 'Operator.Word': 'typeof' }, 'Name.Other')],
    [/,/, 'Punctuation'],
  ];
  return {
    moduleClause: [
      blanks,
      include('comments'),
      [/from(?= *["'<]|$)/, 'Keyword.Reserved', pop],
      [/\*/, 'Operator'],
      [/\{/, 'Punctuation', push('specifiers')],
      include('imported'),
      otherwise(pop),
    ],
    specifiers: [
      [/\}/, 'Punctuation', pop],
      [/(?=[;{(=])/, 'Text', pop],
      include('trivia'),
      include('imported'),
      include('literals'),
      ...illegal,
    ],
    imported,
    namespace: [blanks, [name, 'Name.Namespace'], [/\./, 'Punctuation'], include('literals'), include('body')],
  };
}

export function declarationStates(): States {
  return {
    keywords: keywordRules(),
    condition: [blanks, [/await\b/, 'Keyword'], [/\(/, 'Punctuation', replace('body', 'group')], include('body')],
    ...binding('constant', 'Name.Other.Constant'),
    ...binding('variable', 'Name.Other'),
    afterBinding: [[/!?:/, 'Operator', replace('type')], include('afterValue')],
    ...functionStates(),
    ...classStates(),
    ...moduleStates(),
  };
}
