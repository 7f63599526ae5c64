import { defineLexer, groups, pop, push, re, words } from '@fencelight/core';
import { between, blockComment, slashComment } from '../shared/comments.js';
import { identifier, illegal, whitespace } from '../shared/patterns.js';
import { quoted, stringBody } from '../shared/strings.js';
import { analyseDot } from './clues.js';

export const dot = defineLexer({
  name: 'Graphviz',
  aliases: ['dot', 'graphviz', 'gv'],
  filenames: ['*.gv', '*.dot'],
  mimetypes: ['text/x-graphviz', 'text/vnd.graphviz'],
  analyse: analyseDot,
  states: () => ({
    root: [
      whitespace,
      slashComment,
      blockComment,
      [/#.*/, 'Comment.Single'],
      [/"/, 'String.Double', push('string')],
      [/</, 'Punctuation', push('label')],
      [re`(=)[ \t]*(${identifier})`, groups('Punctuation', 'String')],
      [/->|--|\+/, 'Operator'],
      [/-?(?:\d+\.?\d*|\.\d+)/, 'Number'],
      [re`${identifier}(?=[ \t]*=)`, 'Name.Attribute'],
      [identifier, words({ Keyword: 'digraph edge graph node strict subgraph' }, 'Name.Tag', { ignoreCase: true })],
      [/[{}[\]=;:,]/, 'Punctuation'],
      // Any character beyond ASCII may be in a name.
      [/[^\0-\x7f]/, 'Text'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', { inside: [[/\\[^]/, 'String.Escape']], multiline: true }),
    // An HTML-like label ends at the first `>` that closes no tag.
    label: [
      whitespace,
      [/>/, 'Punctuation', pop],
      [between(/<!--/, /-->/), 'Comment.Multiline'],
      [/<\/?\w*/, 'Name.Tag', push('tag')],
      [/&#?\w+;/, 'Name.Entity'],
      [/[^<>&\n]+|&/, 'Text'],
    ],
    tag: [
      whitespace,
      [/\/?>/, 'Name.Tag', pop],
      [re`${quoted('"')}|${quoted("'")}`, 'String'],
      [/[\w-]+/, 'Name.Attribute'],
      [/=/, 'Operator'],
      ...illegal,
    ],
  }),
});
