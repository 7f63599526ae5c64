import {
  defineLexer,
  groups,
  type Match,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  type States,
  words,
} from '@fencelight/core';
import { languageOr } from '../documents/indented.js';
import { between } from '../shared/comments.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { backslashEscape, quoted } from '../shared/strings.js';
import { analyseD2 } from './clues.js';

const RESERVED = `3d animated bold border-radius class classes constraint d2-config d2-legend direction double-border fill
  fill-pattern filled font font-color font-size grid-columns grid-gap grid-rows height horizontal-gap icon italic label
  layers left link multiple near opacity scenarios shadow shape source-arrowhead steps stroke stroke-dash stroke-width
  style target-arrowhead text-transform tooltip top underline vars vertical-gap width`;

/** It ends with the marks after its first bar, and a bar. A word after them names its language. */
function blockString(match: Match): void {
  const [closer, language] = [`${match.group(1)}|`, match.group(2)];
  const found = match.indexOf(closer, match.end);
  const end = found < 0 ? Infinity : found;
  match.emit('String.Delimiter');
  match.emit(languageOr(match, language, 'String.Heredoc'), end);
  match.emit('String.Delimiter', end + closer.length);
}

function d2States(): States {
  const comment: Rule = [/#.*/, 'Comment.Single'];
  /** Text without quotes may hold blanks, but does not end with one. */
  const unquoted = (character: RegExp): Pattern => re`${character}+(?: +${character}+)*`;
  const common: Rule[] = [
    [quoted('"'), 'String.Double'],
    [/(?<!\w)'[^'\n]*'?/, 'String.Single'],
    [/(?:\.\.\.)?\$\{[^{}\n]*\}?/, 'Name.Variable'],
    [/(?:\.\.\.)?@[^\s;{}\]#]+/, 'Name.Namespace'],
  ];
  const scalar = (character: RegExp): Rule[] => [
    [/-?\d+(?:\.\d+)?(?=[ \t]*(?:[;{}\]#]|$))/, 'Number'],
    [unquoted(character), words({ 'Keyword.Constant': 'true false null', Keyword: 'suspend unsuspend' }, 'String')],
    backslashEscape,
    [/\$/, 'String'],
  ];
  return {
    root: [
      whitespace,
      comment,
      [between(/"""/, /"""/), 'Comment.Multiline'],
      ...common,
      [/<-+>?|-+>|--+|\*+|!?&/, 'Operator'],
      [/(\[)(\d+|\*)(\])/, groups('Punctuation', 'Number.Integer', 'Punctuation')],
      [/:/, 'Punctuation', push('value')],
      [/[{}().;[\]]/, 'Punctuation'],
      // One hyphen is part of a key, and two or an arrow's head make a connection.
      [unquoted(/(?:[^-\s#:;.{}()[\]<>*"\\]|-[^-\s#:;.{}()[\]<>*"\\])/), words({ Keyword: RESERVED }, 'Name.Tag')],
      backslashEscape,
      stray,
    ],
    value: [
      blanks,
      comment,
      [/(?<=[:\s])\|([^\w\s]*)([\w+-]*)/, blockString],
      [/\[/, 'Punctuation', push('array')],
      ...common,
      ...scalar(/[^\s#;{}$\\]/),
      otherwise(pop),
    ],
    array: [
      [/\]/, 'Punctuation', pop],
      whitespace,
      comment,
      [/;/, 'Punctuation'],
      ...common,
      ...scalar(/[^\s#;{}$\\\]]/),
      otherwise(pop),
    ],
  };
}

export const d2 = defineLexer({
  name: 'D2',
  aliases: ['d2'],
  filenames: ['*.d2'],
  mimetypes: ['text/x-d2'],
  analyse: analyseD2,
  states: d2States,
});
