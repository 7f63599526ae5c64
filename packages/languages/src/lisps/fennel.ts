import { defineLexer, groups, push, re, type States, words } from '@fencelight/core';
import { hashbang } from '../shared/comments.js';
import { stray, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseFennel } from './clues.js';
import { definedName, lineComment } from './reader.js';

const FUNCTION_DEFINERS = 'fn lambda λ macro';
const SPECIAL_FORMS = `% * + - -> ->> -?> -?>> . .. / // : < <= = > >= ?. ^ accumulate and assert-repl band bnot bor bxor case
  case-try collect comment do doto each eval-compiler faccumulate fcollect for hashfn icollect if import-macros include
  length let lshift lua macrodebug macros match match-try not not= or partial pick-values quote require-macros rshift set
  tail! tset values when where while with-open ~=`;
const LUA_GLOBALS = `_G _VERSION arg assert collectgarbage coroutine debug dofile error getmetatable io ipairs load loadfile math
  next os package pairs pcall print rawequal rawget rawlen rawset require select setmetatable string table tonumber
  tostring type unpack utf8 xpcall`;

function fennelStates(): States {
  const part = /[^\s()[\]{}"',;`@]/;
  const symbol = re`[^\s()[\]{}"',;\x60@#]${part}*`;
  const values = { 'Keyword.Constant': 'nil true false', 'Name.Builtin': LUA_GLOBALS };
  const head = words(
    { ...values, Keyword: SPECIAL_FORMS, 'Keyword.Declaration': `${FUNCTION_DEFINERS} global local var` },
    'Name.Function',
    {
      moves: { [FUNCTION_DEFINERS]: push('definition') },
    },
  );
  return {
    root: [
      hashbang,
      whitespace,
      lineComment,
      [/[()[\]{}]/, 'Punctuation'],
      [/"/, 'String', push('string')],
      [re`[+-]?0[xX][\da-fA-F_.]+(?:[pP][+-]?\d+)?(?!${part})`, 'Number.Hex'],
      [re`[+-]?\d[\d_]*(?!${part})`, 'Number.Integer'],
      [re`[+-]?(?:(?:\d[\d_]*\.?[\d_]*|\.\d+)(?:[eE][+-]?\d+)?|\.inf|\.nan)(?!${part})`, 'Number.Float'],
      [re`:${part}+`, 'String.Symbol'],
      [re`(?<=\()(\w[\w.-]*)(:)(${part}+)`, groups('Name.Variable', 'Punctuation', 'Name.Function')],
      [re`(?<=\()${symbol}`, head],
      [symbol, words({ ...values, 'Keyword.Pseudo': '& &as &into &until ...', Punctuation: ':' }, 'Name.Variable')],
      [/[#'`,]/, 'Operator'],
      stray,
    ],
    definition: definedName(symbol, 'Name.Function'),
    string: stringBody(/"/, 'String', { inside: [backslashEscape], multiline: true }),
  };
}

export const fennel = defineLexer({
  name: 'Fennel',
  aliases: ['fennel', 'fnl'],
  filenames: ['*.fnl', '*.fnlm'],
  mimetypes: ['text/x-fennel'],
  analyse: analyseFennel,
  states: fennelStates,
});
