import {
  defineLexer,
  groups,
  include,
  type Match,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  type Using,
  using,
} from '@fencelight/core';
import { languageOr, withBlock } from '../documents/indented.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { quoted, quotedLines } from '../shared/strings.js';
import { css } from '../web/css.js';
import { html } from '../web/html.js';
import { javascript } from '../web/javascript.js';
import { analysePug } from './clues.js';

/** A filter is named for its language or for a package, as `markdown-it` and `coffee-script` are. */
function filtered(match: Match): TokenType | Using {
  return languageOr(match, /^:(\w+)/.exec(match.group(0))?.[1], 'Text');
}

function pugStates(): States {
  const script = using(javascript);
  const lineEnd: Rule = [/(?=\n)/, 'Text', pop];
  const rawElement = (name: string, body: Using): Rule => [
    re`${name}(?:[#.(].*)?\.[ \t]*$`,
    withBlock(using('head'), () => body),
  ];
  const tagName = /\w(?:[\w:-]*\w)?/;
  const interpolation: Rule = [/[#!]\{/, 'String.Interpol', push('interpolation')];
  const string = re`${quoted('"')}|${quoted("'")}|${quotedLines('`')}`;
  const operand = /[^\s,"'`()[\]{}]+/;
  return {
    // The start of a line, or what follows `li: `.
    root: [
      whitespace,
      [/\/\/.*/, withBlock('Comment.Multiline', () => 'Comment.Multiline')],
      [/doctype\b.*/, 'Comment.Preproc'],
      [/\|/, 'Punctuation', push('line')],
      [/<.*/, using(html)],
      [/-[ \t]*$/, withBlock('Operator', () => script)],
      [/(-|!?=)(.*)/, groups('Operator', script)],
      [/(if|else if|unless|while|case)\b(?!-)(.*)/, groups('Keyword', script)],
      [/(when)\b((?:"[^"\n]*"|'[^'\n]*'|[^:\n])*)(:?)/, groups('Keyword', script, 'Punctuation')],
      [/(each|for) (.*)/, groups('Keyword', script)],
      [/(else|default|yield)(?![\w-])(:?)/, groups('Keyword', 'Punctuation')],
      [/(extends?|include)((?::[\w-]+)*) +(.*)/, groups('Keyword', 'Name.Decorator', 'String')],
      [/(block(?: +(?:append|prepend))?|append|prepend)(?: +([\w-]+))?(?![\w-])/, groups('Keyword', 'Name.Label')],
      [/(mixin) +([\w-]+)/, groups('Keyword', 'Name.Function'), push('mixin')],
      [/(\+) *([\w-]+)/, groups('Operator', 'Name.Function'), push('mixin')],
      [/:[\w-]+.*/, withBlock('Name.Decorator', filtered)],
      rawElement('script', script),
      rawElement('style', using(css)),
      [tagName, 'Name.Tag', push('element')],
      [/(?=[#.][\w{-]|\.$)/, 'Text', push('element')],
      otherwise(push('line')),
    ],
    head: [[tagName, 'Name.Tag'], include('decorations'), [/\./, 'Punctuation'], stray],
    mixin: [[/\(/, 'Punctuation', replace('element', 'parentheses')], otherwise(replace('element'))],
    decorations: [
      [/\.[\w-]+/, 'Name.Class'],
      [/#[\w-]+/, 'Name.Function'],
      [/\(/, 'Punctuation', push('attributes')],
      [/(&attributes)(\()/, groups('Keyword', 'Punctuation'), push('parentheses')],
      interpolation,
    ],
    element: [
      include('decorations'),
      [/\.[ \t]*$/, withBlock('Punctuation', () => using('text')), pop],
      [/(!?=)(.*)/, groups('Operator', script), pop],
      [/:(?= )|\//, 'Punctuation', pop],
      otherwise(replace('line')),
    ],
    attributes: [
      [/\)/, 'Punctuation', pop],
      whitespace,
      [/,/, 'Punctuation'],
      [/(!?=) */, groups('Operator'), push('value')],
      [string, 'Name.Attribute'],
      [/\([\w.-]+\)(?==)|[^\s,=!()"'`]+/, 'Name.Attribute'],
      stray,
    ],
    // An expression goes on past a blank only where an operator joins it to more.
    value: [
      [/ +(?:[-+*/%?:<>]|[=!]==?|[<>]=|&&|\|\||\?\?)\s+/, script],
      [/(?=[\s,)\]}])/, 'Text', pop],
      [re`${string}|${operand}`, script],
      [/[([{]/, 'Punctuation', push('parentheses')],
    ],
    parentheses: [
      [/[)\]}]/, 'Punctuation', pop],
      [/[([{]/, 'Punctuation', push('parentheses')],
      [re`${string}|[^"'\x60()[\]{}]+`, script],
    ],
    interpolation: [[/\}/, 'String.Interpol', pop], lineEnd, include('braces', javascript)],
    line: [lineEnd, include('text')],
    text: [
      [/\\[#!][{[]/, 'String.Escape'],
      interpolation,
      [/(#\[)([\w-]*)/, groups('String.Interpol', 'Name.Tag'), push('inlineText', 'inlineElement')],
      [/<\/?[a-zA-Z][^<>\n]*>/, using(html)],
      [/&#?\w+;/, 'Name.Entity'],
      blanks,
      [/[^\s#!<&\\\]]+|[^]/, 'Text'],
    ],
    inlineElement: [include('decorations'), [/(!?=)([^\]\n]*)/, groups('Operator', script)], otherwise(pop)],
    inlineText: [[/\]/, 'String.Interpol', pop], include('line')],
  };
}

export const pug = defineLexer({
  name: 'Pug',
  aliases: ['pug', 'jade'],
  filenames: ['*.pug', '*.jade'],
  mimetypes: ['text/x-pug', 'text/x-jade'],
  analyse: analysePug,
  states: pugStates,
});
