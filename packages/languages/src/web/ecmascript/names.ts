// Names, and what a word is taken for in each place.
import { type Pattern, re, type TokenType, type Words, words } from '@fencelight/core';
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

export function valueName(fallback: TokenType, more: Words['table'] = {}): Words {
  const globals = { 'Name.Builtin': `${CLASSES} ${FUNCTIONS} ${OBJECTS}`, 'Name.Exception': ERRORS };
  return words(union(RESERVED, globals, more), fallback);
}

export function calledName(fallback: TokenType): Words {
  const globals = { 'Name.Builtin.Call': `${CLASSES} ${FUNCTIONS}`, 'Name.Exception.Call': ERRORS };
  return words(union(RESERVED, globals, { 'Keyword.Reserved.Storage': 'constructor' }), fallback);
}

export const typeName: Words = words(
  union(
    { 'Keyword.Type': 'any bigint boolean never number object string symbol unknown' },
    { 'Keyword.Modifier': 'out', 'Keyword.Reserved': 'as' },
    RESERVED,
  ),
  'Keyword.Type.Named',
);

/** Where two tables have a list for one type, it gets the words of both. */
function union(...tables: Words['table'][]): Words['table'] {
  const all: Record<string, string> = {};
  for (const [type, list] of tables.flatMap(Object.entries)) all[type] = `${all[type] ?? ''} ${list}`;
  return all;
}
