// KDL 2, and the raw strings and bare constants of KDL 1.
import {
  closing,
  defineLexer,
  groups,
  include,
  type Match,
  otherwise,
  pop,
  popMany,
  push,
  re,
  remember,
  replace,
  type States,
  words,
} from '@fencelight/core';
import { nestedComment, slashComment } from '../shared/comments.js';
import { blanks, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseKdl } from './clues.js';

/** A raw string ends with its quotes, and as many hashes as it starts with. */
const closerOf = (match: Match): string => match.group(3) + match.group(1) + match.group(2);

function kdlStates(): States {
  const bare = /[^\s\\/(){};[\]"#=]+/;
  const inside = [backslashEscape];
  return {
    root: [
      whitespace,
      include('trivia'),
      [/[{};]/, 'Punctuation'],
      [bare, 'Name.Tag', push('entries')],
      otherwise(push('entries', 'value')),
    ],
    trivia: [
      slashComment,
      [/\/\*/, 'Comment.Multiline', push('comment')],
      [/\/-/, 'Comment.Special'],
      [re`(\()(${bare})(\))`, groups('Punctuation', 'Keyword.Type', 'Punctuation')],
    ],
    entries: [
      [/(?=[\n{};])/, 'Text', pop],
      blanks,
      include('trivia'),
      [/(\\)[ \t]*(\/\/.*)?\n/, groups('Punctuation', 'Comment.Single')],
      [re`${bare}(?= *=)`, 'Name.Attribute'],
      [/=/, 'Operator'],
      otherwise(push('value')),
    ],
    value: [
      [/(?:r(#*)|(#+))("""|")/, 'String.Other', remember('raw', closerOf)],
      [/"""/, 'String.Double', replace('lines')],
      [/"/, 'String.Double', replace('string')],
      [/#(?:true|false|null|nan|-?inf)\b/, 'Keyword.Constant', pop],
      [/[+-]?(?:0x[\da-fA-F_]+|0[ob][\d_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?)(?![^\s{};/])/, 'Number', pop],
      [bare, words({ 'Keyword.Constant': 'true false null' }, 'String'), pop],
      [/[^]/, 'Text', pop],
    ],
    string: stringBody(/"/, 'String.Double', { inside, multiline: true }),
    lines: stringBody(/"""/, 'String.Double', { inside, multiline: true }),
    raw: [
      [closing(/(?:"""|")#*/), 'String.Other', popMany(2)],
      [/[^"]+|"/, 'String.Other'],
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
  };
}

export const kdl = defineLexer({
  name: 'KDL',
  aliases: ['kdl'],
  filenames: ['*.kdl'],
  mimetypes: ['application/vnd.kdl'],
  analyse: analyseKdl,
  states: kdlStates,
});
