import { defineLexer, groups, include, type Match, type Rule, re, type States, type TokenType } from '@fencelight/core';
import { blanks, letterOrDigit } from '../shared/patterns.js';
import { analyseOrg } from './clues.js';
import { languageOr } from './indented.js';

/** A block whose content is not Org. */
function verbatim(match: Match): void {
  const kind = match.group(1).toLowerCase();
  const closing = match.findLine(match.end + 1, (line) => line.trim().toLowerCase() === `#+end_${kind}`);
  const type = kind === 'comment' ? 'Comment.Multiline' : 'String.Backtick';
  match.emit('Comment.Preproc', match.end + 1);
  match.emit(languageOr(match, match.group(2), type), closing?.start ?? Infinity);
  match.emit('Comment.Preproc', closing?.end ?? Infinity);
}

/** Text between two marks, which stand at the edges of words. */
const span = (mark: string, type: TokenType): Rule => [
  re`(?<![^-\s({'"])[${mark}](?!\s)[^${mark}\n]+(?<!\s)[${mark}](?![^-\s.,;:!?'")}[])`,
  type,
];

function orgStates(): States {
  const heading = (stars: string, type: TokenType): Rule => [
    re`^(${stars} +)(?:(TODO|DONE|NEXT|WAITING|CANCELLED)\b)?( \[#[A-Z\d]\])?(.*?)(:[\w@#%:]+:)?$`,
    groups(type, 'Keyword', 'Name.Constant', type, 'Name.Tag'),
  ];
  return {
    root: [
      [/^[ \t]*#\+begin_(src|example|export|comment)\b *([\w+-]*).*/i, verbatim],
      [/^[ \t]*(#\+\w+:)(.*)/, groups('Comment.Preproc', 'String')],
      [/^[ \t]*(#\+.*)/, groups('Comment.Preproc')],
      [/^[ \t]*(#(?: .*)?)$/, groups('Comment.Single')],
      heading('\\*', 'Generic.Heading'),
      heading('\\*{2,}', 'Generic.Subheading'),
      [/^[ \t]*(:(?: .*)?)$/, groups('String.Backtick')],
      [/^[ \t]*(:[\w+-]+:)(?!\S)/, groups('Name.Attribute')],
      [/^[ \t]*(\|[-+|]+|-{5,})$/, groups('Punctuation')],
      [/^[ \t]*([-+*]|\d+[.)])( \[[ X-]\])?(?= )/, groups('Keyword', 'Keyword')],
      include('text'),
    ],
    text: [
      blanks,
      [/(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):/, 'Keyword'],
      [/[<[]\d{4}-\d\d-\d\d[^<>[\]\n]*[>\]]/, 'Literal.Date'],
      [
        /(\[\[)([^[\]\n]+)(\]\[)([^[\]\n]+)(\]\])/,
        groups('Punctuation', 'Name.Attribute', 'Punctuation', 'Name.Tag', 'Punctuation'),
      ],
      [/(\[\[)([^[\]\n]+)(\]\])/, groups('Punctuation', 'Name.Attribute', 'Punctuation')],
      [/https?:\/\/[^\s<>[\]]+/, 'Name.Attribute'],
      [/\[fn:[\w-]+\]|<<[^<>\n]+>>|\{\{\{[^{}\n]+\}\}\}/, 'Name.Label'],
      span('*', 'Generic.Strong'),
      span('/', 'Generic.Emph'),
      span('_', 'Generic.Emph'),
      span('+', 'Generic.Deleted'),
      span('=', 'String.Backtick'),
      span('~', 'String.Backtick'),
      [/\|/, 'Punctuation'],
      [re`[${letterOrDigit}]+|[^]`, 'Text'],
    ],
  };
}

export const org = defineLexer({
  name: 'Org Mode',
  aliases: ['org', 'orgmode', 'org-mode'],
  filenames: ['*.org'],
  mimetypes: ['text/org'],
  analyse: analyseOrg,
  states: orgStates,
});
