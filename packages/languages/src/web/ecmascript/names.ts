// Names, and what a word is taken for in each place.
import { type Pattern, push, re, replace, type TokenType, type Words, words } from '@fencelight/core';
import { letter, letterOrDigit } from '../../shared/patterns.js';

export const nameStart: Pattern = re`[${letter}$]`;
export const name: Pattern = re`${nameStart}[${letterOrDigit}$]*`;
export const nameEnd: Pattern = re`(?![${letterOrDigit}$])`;
export const memberName: Pattern = re`#?${name}`;
export const constantName: Pattern = re`[A-Z][A-Z\d_]*${nameEnd}`;

/** Enough of a function to tell that the name which is given it names one. */
export const functionStart: Pattern = /async[ (]|function\b|<[^<>\n]*>\(|\([^()]*\)(?::| ?=>)|[\w$]+ ?=>/;
export const givenFunction: Pattern = re` ?= ?${functionStart}`;
/** A `<` that touches a name and starts type arguments, unlike that of `i<length`. */
export const typeArgumentsStart: Pattern = /<(?:[A-Z{[("'`\n]|[a-z][\w.]*(?:[<>,]|\[\]| [|&a-zA-Z]))/;

const CLASSES = `Array ArrayBuffer BigInt Boolean Date Function Map Number Object Promise Proxy RegExp Set String Symbol
  Uint8Array WeakMap WeakSet`;
const FUNCTIONS = 'decodeURIComponent encodeURIComponent eval isFinite isNaN parseFloat parseInt';
const OBJECTS = 'Intl JSON Math Reflect document global globalThis window';
const ERRORS = 'Error RangeError ReferenceError SyntaxError TypeError';

export const RESERVED: Words['table'] = {
  Keyword: `await break case catch continue debugger default do else export finally for if import return switch throw
    try while with yield`,
  'Keyword.Constant': 'true false null undefined NaN Infinity',
  'Keyword.Declaration': 'class const enum function let var',
  'Keyword.Modifier': 'extends',
  'Keyword.Self': 'super this',
  'Operator.Word': 'delete in instanceof new typeof void',
};

/** Keywords only before another word, as in `get size()`. */
export const MODIFIERS: Words['table'] = {
  'Keyword.Modifier': 'abstract accessor async get implements override private protected public readonly set static',
  'Keyword.Reserved.Storage': 'declare',
};

/** What is due after a keyword. After the first of these it is still an operand, so they stay where they are. */
const AFTER_KEYWORD: Words['moves'] = {
  'async await default delete extends in instanceof return throw typeof void yield': push(),
  'do else finally try': push('body'),
  'catch for if switch while': push('condition'),
  'class enum interface': push('heading'),
  'const using': push('constant'),
  'let var': push('variable'),
  'module namespace': push('namespace'),
  case: push('case'),
  export: push('export'),
  function: push('function'),
  import: push('moduleClause'),
  new: push('constructed'),
  type: push('alias'),
};

export function valueName(fallback: TokenType, more: Words['table'] = {}): Words {
  const globals = { 'Name.Builtin': `${CLASSES} ${FUNCTIONS} ${OBJECTS}`, 'Name.Exception': ERRORS };
  return words(union(RESERVED, globals, more), fallback, { moves: AFTER_KEYWORD });
}

/** A word before another word or a string, where those that are not reserved are keywords too. */
export const leadingName: Words = valueName(
  'Name.Other',
  union(MODIFIERS, {
    'Keyword.Declaration': 'interface namespace using',
    'Keyword.Reserved': 'as from',
    'Keyword.Reserved.Storage': 'module type',
  }),
);

const CALLED = { 'Name.Builtin.Call': `${CLASSES} ${FUNCTIONS}`, 'Name.Exception.Call': ERRORS };

export const calledName: Words = words(
  union(RESERVED, CALLED, { 'Keyword.Modifier': 'async', 'Keyword.Reserved.Storage': 'constructor' }),
  'Name.Function',
  { moves: AFTER_KEYWORD },
);

export const constructedName: Words = words(union(RESERVED, CALLED), 'Name.Class.Call', {
  moves: { class: replace('heading'), function: replace('function') },
});

/** Where types are the language's own, every named one is a `Keyword.Type`. Elsewhere the globals keep their class. */
export const typeName = (isTyped: boolean): Words =>
  words(
    union(
      { 'Keyword.Type': 'any bigint boolean never number object string symbol unknown' },
      {
        'Keyword.Modifier': 'abstract asserts infer out readonly unique',
        'Keyword.Reserved': 'as',
        'Operator.Word.Type': 'void',
        'Operator.Word': 'keyof',
      },
      RESERVED,
      isTyped ? {} : { 'Name.Builtin.Type': CLASSES, 'Name.Exception': ERRORS },
    ),
    'Keyword.Type.Named',
    {
      moves: {
        'abstract asserts infer keyof new readonly unique': replace('type'),
        typeof: replace('afterType', 'query'),
      },
    },
  );

/** Where two tables have a list for one type, it gets the words of both. */
function union(...tables: Words['table'][]): Words['table'] {
  const all: Record<string, string> = {};
  for (const [type, list] of tables.flatMap(Object.entries)) all[type] = `${all[type] ?? ''} ${list}`;
  return all;
}
