// A type ends at the first token that cannot continue it.
import { include, otherwise, pop, push, re, replace, type States, words } from '@fencelight/core';
import { blanks } from '../../shared/patterns.js';
import { literals } from './literals.js';
import { name, nameStart, typeName } from './names.js';

export function typeStates(isTyped: boolean): States {
  const parameterStart = re`\s*(?:\)|\.\.\.|/\*|${name}(?:\??:|,|\) =>)|[{[][\w\s$,]*[}\]]:)`;
  return {
    annotation: [[/\??:/, 'Operator', replace('type')]],
    alias: [include('trivia'), [name, 'Name.Class', replace('afterAlias')], otherwise(pop)],
    afterAlias: [
      include('trivia'),
      [/</, 'Operator.Bracket', push('typeArguments')],
      [/=/, 'Operator', replace('type')],
      otherwise(pop),
    ],
    type: [
      include('trivia'),
      [/[|&?-]/, 'Operator'],
      [re`${name}(?= is )`, words({ 'Keyword.Self': 'this' }, 'Name.Other'), replace('afterType')],
      [
        re`${name}(?=\()`,
        words({ Keyword: 'import', 'Operator.Word': 'new' }, 'Name.Function', { moves: { 'import new': push() } }),
        replace('afterValue'),
      ],
      [name, typeName(isTyped), replace('afterType')],
      ...literals((...rest) => replace('afterType', ...rest)),
      [/`/, 'String.Backtick', replace('afterType', 'templateType')],
      [re`\((?=${parameterStart})`, 'Punctuation', replace('functionType', 'parameters')],
      [/[([]/, 'Punctuation', replace('afterType', 'typeList')],
      [/\{/, 'Punctuation', replace('afterType', 'members')],
      [/</, 'Operator.Bracket', push('typeArguments')],
      otherwise(pop),
    ],
    afterType: [
      blanks,
      include('comments'),
      [/\n\s*(?=[|&]|\/[/*]|extends )/, 'Text.Whitespace'],
      [/\|(?!\|)|&(?!&)/, 'Operator', replace('type')],
      [/\.(?!\.)/, 'Punctuation', replace('qualified')],
      [/(?<=\S)\[/, 'Punctuation', push('typeList')],
      [/(?<=\S)</, 'Operator.Bracket', push('typeArguments')],
      [/is(?= )/, 'Keyword', replace('type')],
      [/extends(?=\s)/, 'Keyword.Modifier', replace('afterConstraint', 'type')],
      otherwise(pop),
    ],
    qualified: [[name, 'Keyword.Type.Named', replace('afterType')], otherwise(pop)],
    query: [
      blanks,
      [/(?=import\()/, 'Text', replace('type')],
      [re`${name}(?=\.)`, 'Name.Other.Object'],
      [/\./, 'Punctuation'],
      [re`(?<=\.)${name}`, 'Name.Other.Property', pop],
      [name, 'Name.Other', pop],
      otherwise(pop),
    ],
    functionType: [include('trivia'), [/=>/, 'Punctuation.Arrow', replace('type')], otherwise(pop)],
    afterConstraint: [include('trivia'), [/\?/, 'Operator', replace('conditionalType', 'type')], otherwise(pop)],
    conditionalType: [include('trivia'), [/:/, 'Operator', replace('type')], otherwise(pop)],
    templateType: [[/\$\{/, 'String.Interpol', push('templateSpan')], include('template')],
    templateSpan: [[/\}/, 'String.Interpol', pop], include('types')],

    typeArguments: [[/>/, 'Operator.Bracket', pop], [/(?=[)\]};]|&&|\|\|)/, 'Text', pop], include('types')],
    // A tuple, an index or a type in parentheses.
    typeList: [
      [/[)\]]/, 'Punctuation', pop],
      [/(?=[};])/, 'Text', pop],
      [re`${name}(?=\??:)`, 'Name.Other.Parameter'],
      include('types'),
    ],
    types: [
      include('trivia'),
      [/=>/, 'Punctuation.Arrow'],
      [re`(?=${nameStart}|[\d"'\x60{[(<])`, 'Text', push('type')],
      [/[|&?:=]/, 'Operator'],
      include('marks'),
    ],
  };
}
