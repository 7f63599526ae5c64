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
  type TokenType,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { regexParts } from '../shared/regex.js';
import { allCapitals, annotated, capitalised } from '../shared/signatures.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseHaxe } from './clues.js';
import { templateStates, templates } from './common.js';

const WORDS = {
  Keyword: 'break case cast catch continue default do else for if in new return switch throw try untyped while',
  'Keyword.Declaration': `abstract class dynamic enum extends extern final function implements inline interface macro operator
    overload override private public static typedef var`,
  'Keyword.Namespace': 'import package using',
  'Keyword.Self': 'super this',
  'Keyword.Constant': 'false null true',
  'Keyword.Type': 'Any Bool Dynamic Float Int Null String UInt Void',
};

function haxeStates(): States {
  const moves = { function: push('function'), 'import package using': push('path') };
  const word = (fallback: TokenType) => words(WORDS, fallback, { moves });
  const comments: Rule[] = [slashComment, blockComment];
  return {
    ...templateStates(),
    root: [
      whitespace,
      ...comments,
      [/#(?:if|elseif) *!?\w*|#(?:else|end|error|line)\b/, 'Comment.Preproc'],
      [/@:?[\w.]+/, 'Name.Decorator'],
      [/"/, 'String.Double', push('double')],
      apostrophe,
      [/'/, 'String.Single', push('single')],
      [/~\//, 'String.Regex', push('regex')],
      ...numbers({ integerSuffix: /[iu](?:32|64)/, floatSuffix: /f64/ }),
      [/(?<= )(?:from|is|to)(?= [A-Z])/, 'Keyword'],
      [re`(\.\.\.)(${identifier})?`, groups('Operator', word('Name'))],
      [allCapitals, 'Name.Constant'],
      [capitalised, word('Name.Class')],
      [re`${identifier}(?=\()`, word('Name.Function')],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      [identifier, word('Name')],
      // Reification, in a macro.
      [re`\$${identifier}?`, 'Name.Variable'],
      [/[-=]>/, 'Operator.Arrow'],
      [/[-+*/%&|^~<>=!?]/, 'Operator'],
      [/[()[\]{};:,.]/, 'Punctuation'],
      ...illegal,
    ],
    path: [blanks, [/as\b|in\b/, 'Keyword'], [/[\w.*]+/, 'Name.Namespace'], otherwise(pop)],
    function: [
      blanks,
      [identifier, 'Name.Function'],
      [/(<)([\w, :]+)(>)/, groups('Operator.Bracket', 'Name.Class', 'Operator.Bracket')],
      [/\(/, 'Punctuation', replace('parameters')],
      otherwise(pop),
    ],
    parameters: [
      [/\)/, 'Punctuation', pop],
      [/\(/, 'Punctuation', push('parameters')],
      [/(?=;|\{$)/, 'Text', pop],
      [annotated(), 'Name.Parameter'],
      include('root'),
    ],
    double: stringBody(/"/, 'String.Double', { inside: [backslashEscape], multiline: true }),
    single: stringBody(/'/, 'String.Single', {
      inside: [backslashEscape, [/\$\$/, 'String.Escape'], ...templates()],
      multiline: true,
    }),
    regex: stringBody(/\/[gimsu]*/, 'String.Regex', { inside: regexParts }),
  };
}

export const haxe = defineLexer({
  name: 'Haxe',
  aliases: ['haxe', 'hxsl', 'hx'],
  filenames: ['*.hx', '*.hxsl'],
  mimetypes: ['text/haxe', 'text/x-haxe', 'text/x-hx'],
  analyse: analyseHaxe,
  states: haxeStates,
});
