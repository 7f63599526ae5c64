import {
  defineLexer,
  groups,
  include,
  otherwise,
  type Pattern,
  pop,
  push,
  re,
  replace,
  type States,
  using,
} from '@fencelight/core';
import { languageOr, withBlock } from '../documents/indented.js';
import { ruby } from '../scripting/ruby.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { html } from '../web/html.js';
import { analyseHaml } from './clues.js';

function hamlStates(): States {
  const code = using(ruby);
  /** A line of Ruby goes on after a comma. */
  const statement = /(?:.*,[ \t]*\n)*.*/;
  const output = /[&!]?[=~]/;
  const braced = (inner: Pattern) => re`\{(?:[^{}"']|${quoted('"')}|${quoted("'")}|${inner})*\}`;
  const hash = braced(braced(/\{[^{}]*\}/));
  return {
    // The start of a line.
    root: [
      whitespace,
      [/!!!.*/, 'Comment.Preproc'],
      [/-#.*|\/[ \t]*$/, withBlock('Comment.Multiline', () => 'Comment.Multiline')],
      [/\/!?\[[^\]\n]*\]/, 'Comment.Preproc'],
      [/\/.*/, 'Comment.Single'],
      [
        /:\w+[ \t]*$/,
        withBlock('Name.Decorator', (match) => languageOr(match, match.group(0).slice(1).trim(), 'Text')),
      ],
      [/[&!]?==|[&!](?= )/, 'Operator', push('line')],
      [re`(-|${output})(${statement})`, groups('Operator', code)],
      [/\\./, 'String.Escape', push('line')],
      [/(%)([\w:-]+)/, groups('Punctuation', 'Name.Tag'), push('element')],
      [/(?=[#.][\w-])/, 'Text', push('element')],
      otherwise(push('line')),
    ],
    element: [
      [/\.[\w:-]+/, 'Name.Class'],
      [/#[\w:-]+/, 'Name.Function'],
      [re`${hash}|\[[^\]\n]*\]`, code],
      [/\(/, 'Punctuation', push('attributes')],
      [/[<>/]/, 'Punctuation'],
      [/[&!]?==/, 'Operator', replace('line')],
      [re`(${output})(${statement})`, groups('Operator', code), pop],
      otherwise(replace('line')),
    ],
    attributes: [
      [/\)/, 'Punctuation', pop],
      [/(?=\n[ \t]*[%#.=-])/, 'Text', pop],
      blanks,
      [re`(=) *(${quoted('"')}|${quoted("'")}|[^\s)]*)`, groups('Operator', code)],
      [/[\w:@.-]+/, 'Name.Attribute'],
      stray,
    ],
    line: [[/(?=\n)/, 'Text', pop], include('text')],
    text: [
      [/\\#/, 'String.Escape'],
      [/(#\{)((?:[^{}\n]|\{[^{}\n]*\})*)(\}?)/, groups('String.Interpol', code, 'String.Interpol')],
      [/<\/?[a-zA-Z][^<>\n]*>/, using(html)],
      [/&#?\w+;/, 'Name.Entity'],
      blanks,
      [/[^\s#<&\\]+|[^]/, 'Text'],
    ],
  };
}

export const haml = defineLexer({
  name: 'Haml',
  aliases: ['haml'],
  filenames: ['*.haml'],
  mimetypes: ['text/x-haml'],
  analyse: analyseHaml,
  states: hamlStates,
});
