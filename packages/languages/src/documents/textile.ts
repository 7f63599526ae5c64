import { defineLexer, groups, type Rule, re, type States, type TokenType, using } from '@fencelight/core';
import { blanks, letterOrDigit } from '../shared/patterns.js';
import { html } from '../web/html.js';
import { analyseTextile } from './clues.js';

/** Text between two runs of a mark, which stand at the edges of words. */
function span(mark: string, type: TokenType): Rule {
  const edge = `[${letterOrDigit}]`;
  return [re`(?<!${edge})[${mark}]{1,2}(?!\s)[^${mark}\n]+(?<!\s)[${mark}]{1,2}(?!${edge})`, type];
}

function textileStates(): States {
  /** A class or id, a style, a language, or alignment and padding. */
  const attributes = /(?:\([^()\n]+\)|\{[^{}\n]+\}|\[[\w-]+\]|[<>=()])*/;
  const paragraph = /(?:\n?.)*/;
  const block = (signature: RegExp, type: TokenType): Rule => [
    re`^(${signature})(${attributes})(\.\.?)(?=\s)(${paragraph})`,
    groups('Keyword', 'Name.Attribute', 'Keyword', type),
  ];
  return {
    root: [
      block(/h1/, 'Generic.Heading'),
      block(/h[2-6]/, 'Generic.Subheading'),
      block(/bc|pre|notextile/, 'String.Backtick'),
      [re`^###\.\.?\s${paragraph}`, 'Comment.Multiline'],
      [re`^(p|bq|fn\d+|table)(${attributes})(\.\.?)(?=\s)`, groups('Keyword', 'Name.Attribute', 'Keyword')],
      [re`^([*#]+)(${attributes})(?= )`, groups('Keyword', 'Name.Attribute')],
      [/\|(?:(?:[_<>=^~]|[\\/]\d+)+\.)?/, 'Punctuation'],
      [/("[^"\n]+")(:)(\S*[\w/])/, groups('Name.Tag', 'Punctuation', 'Name.Attribute')],
      [/^(\[[\w-]+\])(\S+)$/, groups('Name.Label', 'Name.Attribute')],
      [/!(?!\s)[^!\n]+(?<!\s)!/, 'Name.Attribute'],
      [/\[\d+\]/, 'Name.Label'],
      [/<\/?[a-z][^<>\n]*>|&#?\w+;/, using(html)],
      span('*', 'Generic.Strong'),
      span('_', 'Generic.Emph'),
      span('?', 'Generic.Emph'),
      span('@', 'String.Backtick'),
      span('\\-', 'Generic.Deleted'),
      span('+', 'Generic.Inserted'),
      blanks,
      [re`[${letterOrDigit}]+|[^]`, 'Text'],
    ],
  };
}

export const textile = defineLexer({
  name: 'Textile',
  aliases: ['textile'],
  filenames: ['*.textile'],
  mimetypes: ['text/x-textile'],
  analyse: analyseTextile,
  states: textileStates,
});
