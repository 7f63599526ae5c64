import type { States } from '@fencelight/core';
import { declarationStates } from './declarations.js';
import { elementStates } from './elements.js';
import { expressionStates } from './expressions.js';
import { literalStates } from './literals.js';
import { typeStates } from './types.js';

/**
 * The states of JavaScript and its dialects. All read types and JSX wherever nothing else could be meant, since
 * documentation puts both in `js` fences. They differ in actions and moves, never in patterns, and so share one table.
 */
export function ecmascriptStates(dialect: 'javascript' | 'typescript' | 'tsx'): States {
  return {
    ...literalStates(),
    ...expressionStates(dialect !== 'javascript'),
    ...declarationStates(),
    ...typeStates(dialect !== 'javascript'),
    ...elementStates(dialect === 'typescript'),
  };
}
