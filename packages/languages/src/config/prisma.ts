import { defineLexer, groups, include, otherwise, pop, push, re, replace, type States, words } from '@fencelight/core';
import { blockComment, hashComment, slashComment } from '../shared/comments.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analysePrisma } from './clues.js';

const SCALARS = { 'Keyword.Type': 'BigInt Boolean Bytes DateTime Decimal Float Int Json String Unsupported' };

function prismaStates(): States {
  return {
    // A line starts a block, a setting or a field, whichever block it is in: a fence often shows a field alone.
    root: [
      whitespace,
      [
        re`(datasource|generator|model|enum|type|view)[ \t]+(${identifier})(?=\s*\{)`,
        groups('Keyword.Declaration', 'Name.Class'),
      ],
      [re`${identifier}(?=[ \t]+\p{L})`, 'Name.Property', push('type')],
      [re`${identifier}(?=[ \t]*=)`, 'Name.Property', push('line')],
      [identifier, 'Name.Constant', push('line')],
      [/@@?[\w.]+/, 'Name.Decorator', push('line')],
      include('value'),
    ],
    type: [blanks, [identifier, words(SCALARS, 'Name.Class'), replace('line')], otherwise(pop)],
    line: [[/\n/, 'Text.Whitespace', pop], [/\}/, 'Punctuation', pop], include('value')],
    list: [[/[)\]]/, 'Punctuation', pop], [/(?=\})/, 'Text', pop], include('value')],
    value: [
      blanks,
      [/\n/, 'Text.Whitespace'],
      slashComment,
      blockComment,
      // Prisma 1 wrote its models in GraphQL.
      hashComment,
      [/"/, 'String.Double', push('string')],
      [/@@?[\w.]+/, 'Name.Decorator'],
      [/-?\d+\.\d+/, 'Number.Float'],
      [/-?\d+/, 'Number.Integer'],
      [re`${identifier}(?=\()`, 'Name.Function'],
      [re`${identifier}(?=:)`, 'Name.Attribute'],
      [identifier, words({ 'Keyword.Constant': 'true false null' }, 'Name')],
      [/[([]/, 'Punctuation', push('list')],
      [/[=?!+-]/, 'Operator'],
      [/[)\]{},:.]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape] }),
  };
}

export const prisma = defineLexer({
  name: 'Prisma',
  aliases: ['prisma'],
  filenames: ['*.prisma'],
  mimetypes: ['text/x-prisma'],
  analyse: analysePrisma,
  states: prismaStates,
});
