// The templates of Vapor. Leaf 4 writes a body as `#if(a): … #endif`, and Leaf 3 in braces.
import { groups, include, oneOf, pop, push, re, type States, words } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { identifier, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseLeaf } from './clues.js';
import { defineTemplate, foreignSigns, unclosedTag } from './template.js';

const BLOCKS = 'else elseif embed export extend for get if import set while with';

function leafStates(): States {
  const tag = words({ Keyword: BLOCKS.replace(/\w+/g, '#$&'), 'Comment.Preproc': '#' }, 'Name.Function');
  const quotes = /"""/;
  return {
    root: [
      [/\\#/, 'Other'],
      [re`#comment\((?:${between(quotes, quotes)}|${quoted('"')})\)?|${between(/#\/\*/, /\*\//)}`, 'Comment.Multiline'],
      [/#\/\/.*/, 'Comment.Single'],
      [re`(#${identifier}?)(\()`, groups(tag, 'Comment.Preproc'), push('tag')],
      [re`#(?:else:?|end${oneOf(BLOCKS)}\b)`, 'Keyword'],
      [/(?<=\}) (else if) ?(\()/, groups('Keyword', 'Comment.Preproc'), push('tag')],
      [/(?<=\}) (else)(?= \{)/, groups('Keyword')],
      [/[^#\\}]*\}|[^#\\}]+|[^]/, 'Other'],
    ],
    tag: [[/\):?/, 'Comment.Preproc', pop], include('expression')],
    parentheses: [[/\)/, 'Punctuation', pop], include('expression')],
    expression: [
      whitespace,
      unclosedTag,
      [quoted('"'), 'String.Double'],
      [/\d+(?:\.\d+)?/, 'Number'],
      [re`${identifier}(?=\()`, 'Name.Function'],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      [identifier, words({ Keyword: 'in', 'Keyword.Constant': 'true false nil' }, 'Name.Variable')],
      [/\(/, 'Punctuation', push('parentheses')],
      [/[.,:[\]]/, 'Punctuation'],
      [/[-+*/%<>=!&|?]/, 'Operator'],
      ...foreignSigns,
    ],
  };
}

export const leaf = defineTemplate({
  name: 'Leaf',
  aliases: ['leaf', 'html+leaf'],
  filenames: ['*.leaf'],
  mimetypes: ['text/x-leaf'],
  analyse: analyseLeaf,
  states: leafStates,
});
