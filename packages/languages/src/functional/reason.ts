// Reason and ReScript, which give OCaml a syntax like JavaScript's.
import {
  closing,
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { nestedComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseReason, analyseRescript } from './clues.js';

const KEYWORDS = `and as assert constraint downto else exception external for if in include lazy let module mutable of open
  private rec switch to try type when while with`;
const TYPES = 'array bigint bool bytes char dict exn float int int32 int64 list option promise result string unit';

function states(ownKeywords: string): States {
  const name = /[a-z_][\w']*/;
  const capitalised = /[A-Z][\w']*/;
  const word = (fallback: TokenType, types = '') =>
    words(
      {
        Keyword: `${KEYWORDS} ${ownKeywords}`,
        'Keyword.Type': types,
        'Operator.Word': 'asr land lor lsl lsr lxor mod',
        'Name.Builtin.Pseudo': 'true false',
      },
      fallback,
      { moves: { type: push('typeName') } },
    );
  const number = numbers({ integerSuffix: /[lLn]/, leadingDot: false });
  const tagName = re`${capitalised}(?:\.${capitalised})*|[a-z][\w-]*`;
  return {
    root: [
      whitespace,
      slashComment,
      [/\/\*/, 'Comment.Multiline', push('comment')],
      [/"/, 'String.Double', push('string')],
      [/'(?:[^'\\\n]|\\(?:\w+|.))'/, 'String.Char'],
      [re`'${name}`, 'Keyword.Type'],
      ...number,
      // After a name, `<` compares or opens the arguments of a type.
      [re`(?<![\w')\]])(<)(${tagName})`, groups('Punctuation.Tag', 'Name.Tag'), push('tag')],
      [re`(</)(${tagName})?(>)`, groups('Punctuation.Tag', 'Name.Tag', 'Punctuation.Tag')],
      [re`${capitalised}(?=\.)`, 'Name.Namespace'],
      [capitalised, 'Name.Class'],
      [re`(?<=~)${name}`, 'Name.Parameter'],
      [re`(?<=\.)${name}(?=\()`, 'Name.Function'],
      [re`${name}(?=\(| = (?:async )?(?:\([^()\n]*\)|\w+) =>)`, word('Name.Function', TYPES)],
      [re`(?<=\.)${name}`, word('Name.Property')],
      [name, word('Name', TYPES)],
      [/[()[\]{},;.:]/, 'Punctuation'],
      [/[-+*/]\.(?!\.)|[-+*/%=<>!?~@^&|$#\\]/, 'Operator'],
      ...illegal,
    ],
    tag: [
      whitespace,
      [/\/?>/, 'Punctuation.Tag', pop],
      [re`(?<!=)${name}|\\"[\w-]+"`, 'Name.Attribute'],
      slashComment,
      [/\/\*/, 'Comment.Multiline', push('comment')],
      ...number,
      [/[\w.#]+/, words({ 'Name.Builtin.Pseudo': 'true false' }, 'Name')],
      [/[=?]/, 'Operator.Tag'],
      [/"/, 'String.Double', push('string')],
      [/[({[]/, 'Punctuation', push('nested')],
      otherwise(pop),
    ],
    typeName: [blanks, [/(?:non)?rec\b/, 'Keyword'], [name, 'Name.Class', pop], otherwise(pop)],
    nested: [[/[)}\]]/, 'Punctuation', pop], include('inBrackets')],
    inBrackets: [[/^(?=\w)/, 'Text', pop], [/[({[]/, 'Punctuation', push('nested')], include('root')],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape], multiline: true }),
  };
}

function reasonStates(): States {
  const shared = states(
    'begin class do done end fun functor inherit initializer new nonrec object pri pub val virtual',
  );
  const literals: Rule[] = [
    [/\{([a-z_]*)\|/, 'String.Other', remember('quotedString', 1)],
    [/`\w+/, 'Name.Class'],
  ];
  return {
    ...shared,
    root: [...literals, [/(?<=\[)(?:@+|%+)[a-z][\w.]*/, 'Name.Decorator'], ...shared.root],
    tag: [...literals, ...shared.tag],
    nested: [...literals, ...shared.nested],
    quotedString: [
      [closing(/\|([a-z_]*)\}/, 1), 'String.Other', pop],
      [/[^|]+|\|/, 'String.Other'],
    ],
  };
}

function rescriptStates(): States {
  const shared = states('async await catch');
  return {
    ...shared,
    root: [
      [/`/, 'String.Backtick', push('template')],
      [/\\"[^"\n]*"/, 'Name'],
      [/(?:@@?|%%?)[a-z][\w.]*/, 'Name.Decorator'],
      [/#\w+/, 'Name.Class'],
      [/(?<=[\s(])\/(?![/*>. ])(?:\\.|\[[^\]\n]*\]|[^/\\\n[])+\/[a-z]*/, 'String.Regex'],
      ...shared.root,
    ],
    template: stringBody(/`/, 'String.Backtick', {
      inside: [backslashEscape, [/\$\{/, 'String.Interpol', push('interpolation')]],
      multiline: true,
    }),
    interpolation: [[/\}/, 'String.Interpol', pop], include('inBrackets')],
  };
}

export const reason = defineLexer({
  name: 'ReasonML',
  aliases: ['reasonml', 'reason', 're'],
  filenames: ['*.re', '*.rei'],
  mimetypes: ['text/x-reasonml'],
  analyse: analyseReason,
  states: reasonStates,
});

export const rescript = defineLexer({
  name: 'ReScript',
  aliases: ['rescript', 'res', 'resi'],
  filenames: ['*.res', '*.resi'],
  mimetypes: ['text/x-rescript'],
  analyse: analyseRescript,
  states: rescriptStates,
});
