// The words and patterns that JavaScript and TypeScript share.
import { type Pattern, re, type TokenType, type Words, words } from '@fencelight/core';
import { letter, letterOrDigit } from '../shared/patterns.js';

export const name: Pattern = re`[${letter}$][${letterOrDigit}$]*`;
export const nameEnd: Pattern = re`(?![${letterOrDigit}$])`;
/** Just after a name, a literal or a closing bracket, where `/` and `<` are operators. */
export const afterValue: Pattern = re`(?<=[${letterOrDigit}$)\]"'\x60])`;
export const tagName: Pattern = re`[${letter}$][${letterOrDigit}$.:-]*`;

export const CONSTANTS = 'true false null undefined NaN Infinity';

/** The reserved words and the best-known globals. */
export function knownName(fallback: TokenType, first: Words['table'] = {}): Words {
  return words(
    {
      ...first,
      Keyword: `await break case catch continue debugger default do else export extends finally for if import return
        super switch this throw try while with yield`,
      'Keyword.Declaration': 'class const enum function let var',
      'Keyword.Constant': CONSTANTS,
      'Operator.Word': 'delete in instanceof new typeof void',
      'Name.Builtin': `Array ArrayBuffer BigInt Boolean Date Function Intl JSON Map Math Number Object Promise Proxy
        Reflect RegExp Set String Symbol Uint8Array WeakMap WeakSet decodeURIComponent document encodeURIComponent eval
        global globalThis isFinite isNaN parseFloat parseInt window`,
      'Name.Exception': 'Error RangeError ReferenceError SyntaxError TypeError',
    },
    fallback,
  );
}
