import {
  groups,
  include,
  type Lexer,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  using,
  words,
} from '@fencelight/core';
import { frontMatter } from '../documents/front-matter.js';
import { between } from '../shared/comments.js';
import { blanks, letter, letterOrDigit, stray, whitespace } from '../shared/patterns.js';
import { analyseHtmlLiquid } from './clues.js';
import { blockTag, defineTemplate, foreignSigns, literalBlock, textBetweenBraces, unclosedTag } from './template.js';

const WORDS = {
  Keyword: 'as for in reversed with',
  'Operator.Word': 'and contains or',
  'Keyword.Constant': 'blank empty false nil null true',
  'Name.Builtin': 'forloop tablerowloop',
};

function liquidStates({ parent }: { parent: Lexer }): States {
  const name = re`[${letter}][${letterOrDigit}]*(?:-[${letterOrDigit}]+)*\??`;
  const tagEnd = /-?%\}/;
  // A backslash escapes nothing.
  const string = (quote: string) => re`${quote}(?:[^${quote}]*${quote}|.*?(?=%\}|\}\}|$))`;
  const comment: Rule = [blockTag('comment'), using('tags'), push('comment')];
  return {
    root: [
      // Jekyll's pages start with front matter. In YAML the same dashes part documents, which may hold tags.
      ...(parent.name === 'YAML' ? [] : frontMatter()),
      comment,
      literalBlock('doc', 'Comment.Multiline', using('tags')),
      literalBlock('raw', 'Other', using('tags')),
      [between(/\{%-?\s*#/, /%\}/), 'Comment.Multiline'],
      include('tags'),
      textBetweenBraces,
    ],
    // Comments nest, and a raw block inside one hides its tags too.
    comment: [[blockTag('endcomment'), using('tags'), pop], include('commentedOut')],
    innerComment: [[blockTag('endcomment'), 'Comment.Multiline', pop], include('commentedOut')],
    commentedOut: [
      [blockTag('comment'), 'Comment.Multiline', push('innerComment')],
      [re`${blockTag('raw')}[^]*?${blockTag('endraw')}|[^{]+|\{`, 'Comment.Multiline'],
    ],
    tags: [
      [/\{\{-?/, 'Comment.Preproc', push('output')],
      [/\{%-?/, 'Comment.Preproc', push('tagName')],
    ],
    tagName: [
      whitespace,
      [/liquid\b/, 'Keyword', replace('lines')],
      [/\w+/, 'Keyword', replace('statement')],
      otherwise(replace('statement')),
    ],
    output: [[/-?\}\}/, 'Comment.Preproc', pop], include('expression'), ...foreignSigns],
    // A custom tag reads its arguments as it likes.
    statement: [
      [tagEnd, 'Comment.Preproc', pop],
      [/\{\{-?/, 'Comment.Preproc', push('output')],
      include('expression'),
      stray,
    ],
    // In `{% liquid %}` each line is a tag.
    lines: [
      [/^[ \t]*(comment)\b/, groups('Keyword'), push('commentLines')],
      [/^[ \t]*(\w+)/, groups('Keyword')],
      [/#.*?(?=-?%\}|$)/, 'Comment.Single'],
      blanks,
      [/\n/, 'Text.Whitespace'],
      include('statement'),
    ],
    commentLines: [[/endcomment\b/, 'Keyword', pop], include('commentedLines')],
    innerCommentLines: [[/endcomment\b/, 'Comment.Multiline', pop], include('commentedLines')],
    commentedLines: [
      [re`(?=${tagEnd})`, 'Text', pop],
      [/^[ \t]*comment[ \t]*$/, 'Comment.Multiline', push('innerCommentLines')],
      [/\w+|[^]/, 'Comment.Multiline'],
    ],
    expression: [
      whitespace,
      unclosedTag,
      [string('"'), 'String.Double'],
      [string("'"), 'String.Single'],
      [/\d+\.\d+/, 'Number.Float'],
      [/\d+/, 'Number.Integer'],
      [re`(\|)\s*(${name})`, groups('Operator', 'Name.Function')],
      [re`(?<=\.)${name}`, 'Name.Variable'],
      [re`${name}(?=[:=])`, 'Name.Attribute'],
      [name, words(WORDS, 'Name.Variable')],
      [/\.\.|[-=!<>|]/, 'Operator'],
      [/[.,:()[\]]/, 'Punctuation'],
    ],
  };
}

export const htmlLiquid = defineTemplate({
  name: 'liquid',
  aliases: ['html+liquid', 'liquid', 'jekyll'],
  filenames: ['*.liquid'],
  aliasFilenames: ['*.html', '*.htm', '*.xhtml'],
  analyse: analyseHtmlLiquid,
  states: liquidStates,
});
