import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  using,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { between, hashbang, hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { regexParts } from '../shared/regex.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { name } from '../web/ecmascript/names.js';
import { javascript } from '../web/javascript.js';
import { analyseCoffeescript } from './clues.js';

const WORDS = {
  Keyword: `await break by catch class continue debugger default delete do else export extends finally for if import in
    instanceof loop new of own return switch then throw try typeof unless until when while yield`,
  'Keyword.Self': 'super this',
  'Keyword.Constant': 'false Infinity NaN no null off on true undefined yes',
  'Operator.Word': 'and is isnt not or',
  'Name.Builtin': `Array Boolean Date Error Function JSON Map Math Number Object Promise RegExp Set String Symbol
    decodeURIComponent document encodeURIComponent isFinite isNaN parseFloat parseInt window`,
};

const INFIXES = `and as by catch else extends finally for from if in instanceof is isnt not of or then unless until when while`;

function coffeeStates(): States {
  const word = (fallback: TokenType) => words(WORDS, fallback, { moves: { 'class extends new': push('class') } });
  const interpolation: Rule = [/#\{/, 'String.Interpol', push('interpolation')];
  const string = (quote: string, type: TokenType, inside: Rule[]): Rule[] =>
    stringBody(oneOf(quote), type, { inside: [backslashEscape, ...inside], multiline: true });
  const regexRest = /(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])*\//;
  const arrow = /[-=]>/;
  // Unless an infix follows, a name before a value is called with it.
  const beforeInfix = re`(?= ${oneOf(INFIXES)}\b)`;
  const beforeArgument = /(?= ?\(| (?:["'\w$@{[]|[-=]>))/;
  return {
    root: [
      // After a name, `test /a/` passes a regex, while `a / b` and `a/b` divide.
      [re`(?<=\w) +(?=/[^\s=/]${regexRest}|/[[\\]|///)`, 'Text.Whitespace'],
      // After a keyword, a slash cannot divide.
      [/(?<!\.)(and|else|if|is|isnt|not|or|return|then|unless|until|when|while) +(?=\/)/, groups(word('Name'))],
      [/(?<=[\w$)\]}"'])[ \t]*(\/\/?)(?!\/)/, groups('Operator')],
      whitespace,
      hashbang,
      [/####.*/, 'Comment.Single'],
      [between(/###/, /###/), 'Comment.Multiline'],
      hashComment,
      [/\/\/\//, 'String.Regex', push('flags', 'heregex')],
      [re`/(?=${regexRest})`, 'String.Regex', push('flags', 'regex')],
      [/"""/, 'String.Double', push('"""')],
      [/"/, 'String.Double', push('"')],
      [/'''/, 'String.Single', push("'''")],
      apostrophe,
      [/'/, 'String.Single', push("'")],
      [/(```)([^]*?)(```)/, groups('String.Backtick', using(javascript), 'String.Backtick')],
      // With its own backticks escaped, the text is not yet JavaScript.
      [/`(?:[^`\\]|\\[^`])*\\`(?:[^`\\]|\\[^]?)*`?/, 'String.Backtick'],
      [/(`)([^`]*)(`?)/, groups('String.Backtick', using(javascript), 'String.Backtick')],
      ...numbers({ integerSuffix: /n/, trailingDot: false }),
      [re`\((?=[^()\n]*\) *${arrow})`, 'Punctuation', push('parameters')],
      [arrow, 'Name.Function.Arrow'],
      [/(?:as|from)(?= +["'\w])/, 'Keyword'],
      [re`@${name}(?=\()`, 'Name.Function'],
      [re`@${name}?`, 'Name.Variable.Instance'],
      [re`${name}(?= ?[:=] *(?:\([^()\n]*\) *)?${arrow})`, 'Name.Function'],
      [re`${name}(?=:[^:])`, 'Name.Variable.Property'],
      [
        re`${name}(?=(?:\.[\w$]+){0,3} *=[^=>])`,
        words({ 'Keyword.Self': 'this', 'Operator.Word': 'and or' }, 'Name.Variable'),
      ],
      [re`(?<=\.)${name}${beforeInfix}`, 'Name.Other.Property'],
      [re`(?<=\.)${name}${beforeArgument}`, 'Name.Function'],
      [re`(?<=\.)${name}`, 'Name.Other.Property'],
      [re`${name}${beforeInfix}`, word('Name.Other')],
      [re`${name}${beforeArgument}`, word('Name.Function')],
      [name, word('Name.Other')],
      [/\.\.\.?/, 'Operator', push('bound')],
      [/[-+*/%&|^~<>=!?]/, 'Operator'],
      [/:/, 'Operator.Separator'],
      [/[()[\]{},;.\\]/, 'Punctuation'],
      ...illegal,
    ],
    // What follows a range's dots is no member.
    bound: [[name, word('Name.Other'), pop], otherwise(pop)],
    class: [blanks, [re`(?=[A-Z])${name}(?![\w.])`, words(WORDS, 'Name.Class'), pop], otherwise(pop)],
    parameters: [
      [/\)/, 'Punctuation', pop],
      [/(?=\n)/, 'Text', pop],
      [name, words(WORDS, 'Name.Function.Parameter')],
      include('root'),
    ],
    '"""': string('"""', 'String.Double', [interpolation]),
    '"': string('"', 'String.Double', [interpolation]),
    "'''": string("'''", 'String.Single', []),
    "'": string("'", 'String.Single', []),
    regex: stringBody(/\//, 'String.Regex', { inside: regexParts }),
    heregex: [
      [/\/\/\//, 'String.Regex', pop],
      interpolation,
      [/^([ \t]*)(#(?!\{).*)/, groups('String.Regex', 'Comment.Single')],
      [/(?<=\s)#(?:[^/\n]|\/\/?(?!\/))*/, 'Comment.Single'],
      ...regexParts,
      [/\w+|[^]/, 'String.Regex'],
    ],
    flags: [[/[dgimsuvy]+/, 'String.Regex', pop], otherwise(pop)],
    interpolation: [[/\}/, 'String.Interpol', pop], [/\{/, 'Punctuation', push('braces')], include('root')],
    braces: [[/\}/, 'Punctuation', pop], include('interpolation')],
  };
}

export const coffeescript = defineLexer({
  name: 'CoffeeScript',
  aliases: ['coffeescript', 'coffee-script', 'coffee', 'cson'],
  filenames: ['*.coffee', '*.cson', 'Cakefile'],
  mimetypes: ['text/coffeescript'],
  analyse: analyseCoffeescript,
  states: coffeeStates,
});
