import {
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  popMany,
  push,
  type Rule,
  re,
  replace,
  type States,
  words,
} from '@fencelight/core';
import { between, blockComment, hashbang, slashComment } from '../shared/comments.js';
import { illegal, letter, stray, whitespace } from '../shared/patterns.js';
import { attributeValue, quoted } from '../shared/strings.js';
import { analyseJavascript } from './clues.js';
import { afterValue, CONSTANTS, knownName, name, nameEnd, tagName } from './ecmascript.js';

const moduleStatement =
  /(?:im|ex)port (?:[{*"']|type |[\w$]+(?:, [{*]| from ["']))|export (?:async|class|const|default|function|interface|let|var) /;

function javascriptStates(): States {
  const regex = /\/(?![*/])(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/[a-z]*/;
  const markupComment: Rule = [between(/<!--/, /-->/), 'Comment.Multiline'];
  const openTag: Rule = [re`<(?=[${letter}$>])`, 'Punctuation', push('children', 'tag')];
  const embedded: Rule = [/\{/, 'Punctuation', push('braces')];
  const closeTag = re`(</)(${tagName})?\s*(>)`;
  const tagParts = groups('Punctuation', 'Name.Tag', 'Punctuation');

  const plain = knownName('Name.Other');
  const called = knownName('Name.Function', { 'Keyword.Reserved': 'constructor' });
  // Keywords only before a word or a value, as in `get size()`. TypeScript's are here too, since `js` fences have them.
  const contextual = re`abstract|accessor|as|async|declare|from|get|implements|interface|module|namespace|of|override|private|protected|public|readonly|satisfies|set|static|type|using`;
  const contextualType = words(
    { 'Keyword.Reserved': 'as declare from module type', 'Keyword.Declaration': 'interface namespace using' },
    'Keyword',
  );
  const beforeOperand = /async|await|case|default|do|else|function|in|new|of|return|throw|typeof|void|yield/;
  // What follows a name that is given a function, as in `f = (a) =>` and `f: function`.
  const functionValue = re`(?: ?=|:) ?(?:async ?)?(?:function\b|(?:(?:<[^<>\n]*>)?\([^()]*\)(?::[^=;\n]*)?|[\w$]+) ?=>)`;
  // Enough of each to tell it from a sentence that starts with the same word.
  const declaration = re`(?:const|let) (?:[{[]|[\w$]+(?: ?=|[:;]))|function[ *]+[\w$]*(?: ?\(|<)|${moduleStatement}`;

  return {
    root: [
      // What comes before a `/` or `<` tells an operator from the start of a regular expression or a tag.
      [re`${afterValue}[ \t]*(?=[/<])`, 'Text.Whitespace', push('operator')],
      [/(?<![,(=:[])\s*\n\s*(?=\/ )/, 'Text.Whitespace', push('operator')],
      [/(?:\+\+|--)(?= *[/<])/, 'Operator', push('operator')],
      // A key, where the same word after a statement would be a label in a `switch`.
      [/(?<=,)\s*(default|true|false|null)(?=:)/, groups('Name.Other')],
      whitespace,
      slashComment,
      blockComment,
      markupComment,
      hashbang,
      [regex, 'String.Regex'],
      openTag,
      [closeTag, tagParts],

      // Any word may name a property.
      [re`(?:(?<=\.)|#)${name}(?=[(\x60])`, 'Name.Function'],
      [re`(?:(?<=\.)|#)${name}(?=${functionValue})`, 'Name.Function'],
      [re`(?:(?<=\.)|#)${name}`, 'Name.Other'],
      [re`${name}(?=${functionValue})`, 'Name.Function'],
      [/(?:default|do)(?=\()|delete(?=\([^()]*\)(?: ?\{|:))/, 'Name.Function'],
      [/(?<![;}])default(?=: *(?:["'\d[(]|true|false|[\w$.]+ *[,}]))/, 'Name.Other'],
      [re`${name}(?=:)`, words({ Keyword: 'default this', 'Keyword.Constant': CONSTANTS }, 'Name.Other')],

      [/(?:for|if|while)(?= *\()/, 'Keyword', push('condition')],
      [re`(function) *(\*?) *(?<![a-z])(${name})`, groups('Keyword.Declaration', 'Operator', 'Name.Function')],
      [re`(class|extends|new) +(${name})(?=[^.\w$])`, groups(plain, knownName('Name.Class'))],
      [re`(${beforeOperand})(?: +(?=[/<])|(${regex}))`, groups(knownName('Keyword'), 'String.Regex')],
      [re`${contextual}(?= +(?:as|from|in|instanceof|of) [^}])`, 'Name.Other'],
      [
        re`${contextual}(?= *["'{]| +[${letter}$#[])|(?:as|async|of|static)(?= *[*\x60[]| [(\d])|async(?=\()|type(?= \* (?:as|from) )`,
        contextualType,
      ],
      [re`${name}(?=[(\x60])`, called],
      [re`${name}(?= \(|\?\.\()`, called],
      [name, plain],
      [/\\u(?:[\da-fA-F]{4}|\{[\da-fA-F]+\})/, 'Name.Other'],
      [re`@${name}(?:\.${name})*|@(?=\()`, 'Name.Decorator'],

      include('literals'),
      // The dot before a name is no sign of a property here.
      [re`(\.\.\.)(?:(${name})(?=\()|(${name})${nameEnd})`, groups('Punctuation', called, plain)],
      [/=>|\.\.\.|[()[\]{}.,;][,;]?/, 'Punctuation'],
      [/[-+*%&|^~!=>]+|[?:/<]/, 'Operator'],
      ...illegal,
    ],
    operator: [
      [/ +/, 'Text.Whitespace'],
      blockComment,
      markupComment,
      [/\/\/.*/, 'Comment.Single', pop],
      [closeTag, tagParts, pop],
      [/\/|<+/, 'Operator', pop],
      otherwise(pop),
    ],
    // The parenthesis that ends a condition ends no value: a statement follows it.
    condition: [[/ *(\()/, groups('Punctuation'), replace('afterCondition', 'parentheses')]],
    parentheses: [[/\(/, 'Punctuation', push('parentheses')], [/\)/, 'Punctuation', pop], include('root')],
    afterCondition: [[re`[ \t]*(${regex})`, groups('String.Regex'), pop], otherwise(pop)],
    literals: [
      [quoted('"'), 'String.Double'],
      [quoted("'"), 'String.Single'],
      [/`/, 'String.Backtick', push('template')],
      [/0x[\da-f_]+n?/i, 'Number.Hex'],
      [/0b[01_]+n?/i, 'Number.Bin'],
      [/0o[0-7_]+n?/i, 'Number.Oct'],
      [/\d[\d_]*n/, 'Number.Integer'],
      [/(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?[\d_]+)?/i, 'Number.Float'],
    ],
    template: [
      [/`/, 'String.Backtick', pop],
      [/\$\{/, 'String.Interpol', push('substitution')],
      [/[^`\\$]+|\\[^]?|\$/, 'String.Backtick'],
    ],
    substitution: [[/\}/, 'String.Interpol', pop], include('braces')],
    // Inside `{ … }`, up to the brace that closes it. Other lexers include this for their own expressions.
    braces: [[/\}/, 'Punctuation', pop], embedded, include('root')],

    tag: [
      whitespace,
      slashComment,
      blockComment,
      // A placeholder has no children. It shows in a name such as `<API_KEY>`, or in the code that goes on after it.
      [/(?<=<)([A-Za-z]+_\w+)(>)/, groups('Name.Tag', 'Punctuation'), popMany(2)],
      [/\/>|>(?= *[,;)\]}][^<\n]*(?:$|<[^/]))/, 'Punctuation', popMany(2)],
      [re`(?<=<)${tagName}`, 'Name.Tag'],
      [tagName, 'Name.Attribute'],
      [/=/, 'Operator'],
      attributeValue,
      embedded,
      openTag,
      [/>/, 'Punctuation', pop],
      [/(?=[,;)}])/, 'Text', popMany(2)],
      // The tag may be a placeholder, which holds prose.
      [/[!-~]/, 'Text'],
      ...illegal,
    ],
    children: [
      // An element left open ends where code plainly goes on.
      [re`(?=\}|(?<=[\s>])\);$|^(?:${declaration}|// |\)))`, 'Text', pop],
      whitespace,
      [closeTag, tagParts, pop],
      markupComment,
      openTag,
      embedded,
      [/&#?\w+;/, 'Name.Entity'],
      [/[^<{}&)\n]+/, 'Text'],
      stray,
    ],
  };
}

export const javascript = defineLexer({
  name: 'JavaScript',
  aliases: ['javascript', 'js', 'mjs', 'cjs'],
  filenames: ['*.js', '*.jsm', '*.mjs', '*.cjs'],
  mimetypes: ['application/javascript', 'application/x-javascript', 'text/x-javascript', 'text/javascript'],
  analyse: analyseJavascript,
  states: javascriptStates,
});
