import {
  defineLexer,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  words,
} from '@fencelight/core';
import { illegal, whitespace } from '../shared/patterns.js';
import { analyseBibtex } from './clues.js';

const MONTHS = { 'Name.Builtin': 'jan feb mar apr may jun jul aug sep oct nov dec' };

function bibtexStates(): States {
  const name = /[^\s\d"#%'(),={}@][^\s"#%'(),={}]*/;
  const comment: Rule = [/%.*/, 'Comment.Single'];
  // An entry that was cut short ends where the next one starts.
  const nextEntry: Rule = [/^(?=@[a-z]+[{(])/, 'Text', pop];
  return {
    // Whatever stands between entries is a comment.
    root: [
      whitespace,
      comment,
      [/@comment\s*\{/, 'Comment.Multiline', push('comment')],
      [/@comment\b.*/, 'Comment.Single'],
      [/@(?:string|preamble)\b/, 'Keyword', push('definition')],
      [/@[a-z]+(?=\s*[{(])/, 'Keyword', push('entry')],
      // A fragment of an entry.
      [re`(?=${name}[ \t]*=[ \t]*[{"])`, 'Text', push('fields')],
      [/[^@\n]+|@/, 'Comment'],
    ],
    comment: [
      [/\{/, 'Comment.Multiline', push('comment')],
      [/\}/, 'Comment.Multiline', pop],
      [/[^{}]+/, 'Comment.Multiline'],
    ],
    definition: [whitespace, [/[{(]/, 'Punctuation', replace('fields')], otherwise(pop)],
    entry: [whitespace, [/[{(]/, 'Punctuation', replace('key')]],
    key: [whitespace, [/[^\s,{})]+/, 'Name.Label', replace('fields')], otherwise(replace('fields'))],
    fields: [
      [/[})]/, 'Punctuation', pop],
      nextEntry,
      whitespace,
      comment,
      [re`${name}(?=[ \t]*=)`, 'Name.Attribute'],
      [/\d+/, 'Number.Integer'],
      [/\.{3}|…/, 'Text'],
      [name, words(MONTHS, 'Name.Variable', { ignoreCase: true })],
      [/\{/, 'String', push('braced')],
      [/"/, 'String', push('quoted')],
      [/[=#]/, 'Operator'],
      [/,/, 'Punctuation'],
      ...illegal,
    ],
    braced: [[/\}/, 'String', pop], include('text')],
    quoted: [[/"/, 'String', pop], include('text')],
    text: [
      nextEntry,
      [/\{/, 'String', push('braced')],
      [/\\(?:[a-z]+|[^\s{}])/, 'String.Escape'],
      [/[^{}"\\\n]+|[^]/, 'String'],
    ],
  };
}

export const bibtex = defineLexer({
  name: 'BibTeX',
  aliases: ['bibtex', 'bib', 'biblatex'],
  filenames: ['*.bib', '*.bibtex'],
  mimetypes: ['text/x-bibtex'],
  ignoreCase: true,
  analyse: analyseBibtex,
  states: bibtexStates,
});
