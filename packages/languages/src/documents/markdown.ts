import {
  defineLexer,
  groups,
  include,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  using,
} from '@fencelight/core';
import { between } from '../shared/comments.js';
import { blanks, letterOrDigit, whitespace } from '../shared/patterns.js';
import { html } from '../web/html.js';
import { markupComment } from '../web/markup.js';
import { analyseMarkdown } from './clues.js';
import { fence } from './fences.js';
import { frontMatter } from './front-matter.js';

/** A run of text that may wrap on to one more line. Reading no further keeps a stray marker cheap and harmless. */
function wrapped(character: Pattern): Pattern {
  return re`${character}+(?:\n${character}+)?`;
}

/** Text between two `marker`s, which hug it. An underscore counts only at the edge of a word. */
function emphasis(count: 1 | 2 | 3, type: TokenType): Rule {
  const times = `{${count}}`;
  // Single markers may stand inside double ones.
  const inside = (marker: string, other: string) => wrapped(re`[^${marker}\n\\\x60]|\\.|\x60[^\x60\n]*\x60${other}`);
  const stars = inside('*', count > 1 ? String.raw`|\*[^*\n]` : '');
  const underscores = inside('_', String.raw`|(?<=[a-zA-Z\d])_[a-zA-Z\d]`);
  const edge = `[${letterOrDigit}]`;
  return [
    re`\*${times}(?![\s*])${stars}(?<!\s)\*${times}|(?<!${edge})_${times}(?![\s_])${underscores}(?<!\s)_${times}(?!${edge})`,
    type,
  ];
}

function links(): Rule[] {
  const label = wrapped(/[^[\]\n\\]|\\./);
  const destination = /<[^<>\n]*>|(?:[^\s()]|\([^\s()]*\))*/;
  return [
    [/\[\^[^[\]\s]+\]/, 'Name.Label'],
    [/\[![A-Z]+\]/, 'Generic.Emph'],
    // A badge: an image as the text of a link.
    [/\[(?=!\[)/, 'Punctuation'],
    [re`(!?\[)(${label})(?=\][([])`, groups('Punctuation', using('linkText'))],
    [
      re`(\]\()(${destination})(?:[ \t]+("[^"\n]*"|'[^'\n]*'))?(\))`,
      groups('Punctuation', 'Name.Attribute', 'String', 'Punctuation'),
    ],
    [re`(\]\[)(${label}?)(\])`, groups('Punctuation', 'Name.Label', 'Punctuation')],
    [/(<)([a-zA-Z][\w+.-]+:\/\/[^\s<>]*|[\w.+:-]+@[\w.-]+)(>)/, groups('Punctuation', 'Name.Attribute', 'Punctuation')],
  ];
}

/** The rest of a line, whose plain text has this type. */
function line(type: TokenType, ...inside: Rule[]): Rule[] {
  return [[/\n/, 'Text.Whitespace', pop], ...inside, [/[^\n\\`*_~[\]!<{&@#]+|[^]/, type]];
}

function markdownStates({ handlecodeblocks }: { handlecodeblocks: boolean }): States {
  const codeSpan = re`\x60${wrapped(/[^`\n]/)}\x60|\x60\x60(?:\x60?[^\x60\n])+\x60\x60|\x60{3}(?:\x60{0,2}[^\x60\n])+\x60{3}`;
  const attribute = /[^\s"'<>=/]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?/;
  const heading = (type: TokenType) => line(type, [re`${codeSpan}|\x60+|\\.`, type], include('hidden'));
  const element = (name: string) => between(re`<${name}[\s>]`, re`</${name}>`);
  return {
    // The start of a line, or of what a list item holds.
    root: [
      ...frontMatter(),
      whitespace,
      [/^(?:(?:-[ \t]*){3,}|(?:\*[ \t]*){3,}|(?:_[ \t]*){3,})$/, 'Punctuation'],
      [/>/, 'Keyword', push('quoteStart')],
      include('blocks'),
      [
        /(\[)([^[\]\n^][^[\]\n]*)(\]:)[ \t]*(?:\n[ \t]+)?(<[^<>\n]*>|\S*)/,
        groups('Punctuation', 'Name.Label', 'Punctuation', 'Name.Attribute'),
      ],
      [/^[^\s<].*\n=+[ \t]*$/, 'Generic.Heading'],
      [/^[^\s<].*\n--+[ \t]*$/, 'Generic.Subheading'],
      markupComment,
      include('rawBlocks'),
      otherwise(push('paragraph')),
    ],
    blocks: [
      [/(?:[-*+]|\d{1,9}[.)])(?:[ \t]+\[[ xX]\])?(?=\s)/, 'Keyword'],
      [/#(?=\s)/, 'Generic.Heading', push('heading')],
      [/#{2,6}(?=\s)/, 'Generic.Subheading', push('subheading')],
      fence(handlecodeblocks),
    ],
    rawBlocks: [[re`${element('script')}|${element('style')}`, using(html)]],
    quoteStart: [[/(?<=\n)/, 'Text', pop], blanks, [/>/, 'Keyword'], include('blocks'), otherwise(replace('quote'))],
    paragraph: line('Text', include('inline')),
    quote: line('Generic.Emph', include('inline')),
    heading: heading('Generic.Heading'),
    subheading: heading('Generic.Subheading'),
    linkText: [
      [codeSpan, 'String.Backtick'],
      [/[^`]+|`+/, 'Name.Tag'],
    ],
    // What is not shown as it is written, even in a heading. Within a line, a comment must end in its paragraph.
    hidden: [[/<!--(?:.|\n(?=.))*?-->/, 'Comment.Multiline']],
    inline: [
      include('hidden'),
      [/\\[!-/:-@[-`{-~]/, 'String.Escape'],
      [codeSpan, 'String.Backtick'],
      [/`+/, 'Text'],
      emphasis(3, 'Generic.EmphStrong'),
      emphasis(2, 'Generic.Strong'),
      emphasis(1, 'Generic.Emph'),
      [/~~[^~\n]+~~/, 'Generic.Deleted'],
      ...links(),
      [/&#?\w+;|(?<![\w/.])(?:@\w[\w/-]*|#\d+\b)/, 'Name.Entity'],
      include('tags'),
    ],
    tags: [[re`</?[a-zA-Z][\w.-]*(?:\s+${attribute})*\s*/?>`, using(html)]],
  };
}

export const markdown = defineLexer({
  name: 'Markdown',
  aliases: ['markdown', 'md', 'mkd', 'mkdown', 'gfm', 'commonmark'],
  filenames: ['*.md', '*.markdown'],
  mimetypes: ['text/x-markdown', 'text/markdown'],
  options: {
    handlecodeblocks: {
      type: 'boolean',
      default: true,
      description: 'Whether to lex each fenced block in the language that it names.',
    },
  },
  analyse: analyseMarkdown,
  states: markdownStates,
});
