import { defineLexer, push, re, type States, words } from '@fencelight/core';
import { hashbang } from '../shared/comments.js';
import { stray, whitespace } from '../shared/patterns.js';
import { quotedLines } from '../shared/strings.js';
import { analyseCommonLisp } from './clues.js';
import * as names from './common-lisp-words.js';
import { blockComment, definedName, insideBlockComment, lineComment, lispNumbers, quotes } from './reader.js';

function commonLispStates(): States {
  const part = /[^\s()"',;`]/;
  const escaped = /\\.|\|[^|\n]*\|/;
  const rest = re`(?:${escaped}|[^\s()"',;\x60|\\])*`;
  const symbol = re`(?:${escaped}|[^\s()"',;\x60|\\#])${rest}`;
  const word = words(
    {
      Keyword: `${names.SPECIAL_OPERATORS} ${names.DECLARATIONS} ${names.LAMBDA_KEYWORDS}`,
      'Keyword.Type': names.TYPES,
      'Name.Builtin': `${names.FUNCTION_DEFINERS} ${names.MACROS} ${names.FUNCTIONS}`,
      'Name.Class': names.CLASSES,
      'Name.Constant': 't nil',
      Operator: '.',
    },
    'Name.Variable',
    { ignoreCase: true, moves: { [names.FUNCTION_DEFINERS]: push('definition') } },
  );
  return {
    root: [
      hashbang,
      whitespace,
      lineComment,
      blockComment,
      [/[()]/, 'Punctuation'],
      [/^[A-Z][A-Z-]+>(?= |$)/, 'Generic.Prompt'],
      [quotedLines('"'), 'String'],
      [/#\\(?:\w[\w+-]*|[^])/, 'String.Char'],
      ...lispNumbers(part),
      [re`#?:${rest}|'${symbol}`, 'String.Symbol'],
      quotes,
      [re`\*[^\s()"',;\x60]+\*(?!${part})`, 'Name.Variable.Global'],
      // What is unquoted is evaluated, so it is a variable whatever its name.
      [re`(?<=[,@])${symbol}`, 'Name.Variable'],
      [symbol, word],
      [/#'/, 'Name.Function'],
      [/#(?:\d*[aA]|[cCsSpP])(?=[("\s])|#\d*\*[01]*/, 'Literal.Other'],
      // How an object that cannot be read back is printed.
      [/#<[^<>\n]*>/, 'Literal.Other'],
      [/#\d*[-+.=#]?/, 'Operator'],
      stray,
    ],
    definition: definedName(symbol, 'Name.Function'),
    comment: insideBlockComment(),
  };
}

export const commonLisp = defineLexer({
  name: 'Common Lisp',
  aliases: ['common-lisp', 'cl', 'lisp', 'commonlisp', 'sbcl'],
  filenames: ['*.cl', '*.lisp', '*.lsp', '*.asd'],
  mimetypes: ['text/x-common-lisp'],
  analyse: analyseCommonLisp,
  states: commonLispStates,
});
