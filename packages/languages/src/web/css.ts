import {
  defineLexer,
  groups,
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
import { blockComment } from '../shared/comments.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseCss } from './clues.js';
import { address, hexColor, name, property } from './stylesheets.js';

/**
 * Braces need no states, since a declaration is told from a selector by its own text. That reads nested rules and
 * bare declarations alike. SCSS and Less add their own syntax through `anywhere`.
 */
function cssStates(): States {
  const number = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/i;
  const cutShort: Rule = [/(?=[{}])/, 'Text', pop];
  const bareUrl: Rule = [/url(?=\(\s*[^\s"'$@])/i, 'Name.Builtin', push('url')];
  return {
    root: [
      whitespace,
      include('anywhere'),
      [/[{};]/, 'Punctuation'],
      [re`@${name}`, 'Keyword', push('prelude')],
      [re`--${name}?(?= *:)`, 'Name.Variable', push('value')],
      // `a:hover {` and `a::after`, but not `color:red;`.
      [re`${name}(?=::|:[a-zA-Z-](?:[^;{}\n]|(?<=,)\n)*\s*(?<![#@])\{)`, 'Name.Tag', push('selector')],
      [
        re`${name}(?=:(?:active|focus|hover|visited|(?:first|last|nth)-|(?:has|is|not)\())`,
        'Name.Tag',
        push('selector'),
      ],
      [re`\*?${name}(?=:)`, property, push('value')],
      [re`${name}(?= +:[ \d])`, property, push('value')],
      otherwise(push('selector')),
    ],
    anywhere: [blockComment],
    strings: [
      [quoted('"'), 'String.Double'],
      [quoted("'"), 'String.Single'],
    ],
    selector: [
      [/(?<=,)\s+/, 'Text.Whitespace'],
      [/\n/, 'Text.Whitespace', pop],
      blanks,
      include('anywhere'),
      [/[{};]/, 'Punctuation', pop],
      include('strings'),
      [re`(nth-[a-z-]+)(\()`, groups('Name.Decorator.Selector', 'Operator'), push('nth')],
      [re`(?<=\.)${name}`, 'Name.Class.Selector'],
      [re`(?<=#)(?:${name}|\w+)`, 'Name.Namespace.Selector'],
      [re`(?<=:)${name}`, 'Name.Decorator.Selector'],
      [re`${name}|[\d.]*\d%`, 'Name.Tag'],
      [/\[/, 'Operator', push('attribute')],
      [/[.#:]/, 'Punctuation.Selector'],
      [/[,()>+~*|&]/, 'Operator'],
      [number, 'Number.Integer'],
      stray,
    ],
    nth: [
      [/\d*n(?![\w-])|\d+|n(?=-\d)/, 'Number.Integer'],
      [/odd|even|of/, 'Keyword.Constant'],
      [/[+-]/, 'Operator'],
      blanks,
      otherwise(pop),
    ],
    attribute: [
      [/\]/, 'Operator', pop],
      blanks,
      include('anywhere'),
      include('strings'),
      [/(?<==)[\w-]+/, 'Keyword.Constant.Value'],
      [name, 'Name.Attribute'],
      [/[~|^$*=]/, 'Operator'],
      otherwise(pop),
    ],
    prelude: [
      [re`(?:and|not|only|or)(?=\s)`, 'Operator.Word'],
      [re`(?<=[.#])${name}`, 'Name.Class.Selector'],
      [/(selector)(\()/, groups('Name.Builtin', 'Punctuation'), replace('selector')],
      bareUrl,
      include('functions'),
      // Layers, animations and containers have names of the author's own.
      [re`(?<![\w-])(?=[a-zA-Z_])${name}`, words({ 'Keyword.Constant.Value': 'all print screen' }, 'Name')],
      include('value'),
    ],
    value: [
      [/;/, 'Punctuation', pop],
      // Without its semicolon, a value ends before a line that starts something else.
      [/(?<![,:(])[ \t]*\n(?=\n|[ \t]*(?:\$?[\w-]+:\s|[.&+=][a-z:.-]|@[\w-]+[: ] ?[\w$("']))/, 'Text.Whitespace', pop],
      include('terms'),
    ],
    arguments: [
      [/\)/, 'Punctuation', pop],
      [/(?=;\n)/, 'Text', pop],
      [re`(?<![\w-])[a-z][\w-]*(?=:)`, property],
      [re`(?:and|not|or)(?=\s)`, 'Operator.Word'],
      include('terms'),
    ],
    terms: [
      whitespace,
      include('anywhere'),
      cutShort,
      include('strings'),
      bareUrl,
      [/u\+[\da-f?]+(?:-[\da-f]+)?/i, 'Number.Hex'],
      [hexColor, 'Number.Hex'],
      // Two rules, so that the usual case does not pay for the longer lookahead of `1em`.
      [/[+-]?\d+(?![\d.eE])/, 'Number.Integer'],
      [/[+-]?\d+(?=[eE][a-zA-Z])/, 'Number.Integer'],
      [number, 'Number.Float'],
      [/(?<=\d)(?:[a-zA-Z]+|%)/, 'Keyword.Type.Unit'],
      [/! *important/i, 'Comment.Preproc'],
      include('functions'),
      [re`--${name}?`, 'Name.Variable'],
      [name, 'Keyword.Constant.Value'],
      [/\(/, 'Punctuation', push('arguments')],
      [/[,:;.)[\]]/, 'Punctuation'],
      [/[-+*/%<>=!~&]/, 'Operator'],
      stray,
    ],
    functions: [
      [re`--${name}(?=\()`, 'Name.Function'],
      [re`${name}(?=\()`, words({ 'Name.Function': 'var' }, 'Name.Builtin')],
    ],
    url: [
      [/(?<=[lL])\(/, 'Punctuation'],
      [/\)/, 'Punctuation', pop],
      [address, 'String.Other'],
      whitespace,
      otherwise(pop),
    ],
  };
}

export const css = defineLexer({
  name: 'CSS',
  aliases: ['css', 'postcss', 'pcss'],
  filenames: ['*.css'],
  mimetypes: ['text/css'],
  analyse: analyseCss,
  states: cssStates,
});
