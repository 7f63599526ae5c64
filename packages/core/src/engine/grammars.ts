// From a lexer to its grammar. Only these caches hold what is compiled, so the budget can take it all back.
import { compiled } from '../budget.js';
import { Cache } from '../cache.js';
import type { Pattern } from '../grammar/patterns.js';
import type { Action, Rule, States } from '../grammar/rules.js';
import { Grammar } from './compile.js';
import { Table } from './table.js';

/** All that it takes to compile a lexer. */
export interface Recipe {
  readonly name: string;
  /** The same object for all the lexers that differ only in their options. */
  readonly family: object;
  /** Spells out the options that the states may depend on. */
  readonly choice: string;
  readonly ignoreCase: boolean;
  states(): States;
}

const GRAMMAR_BYTES = 16_000;
const RULE_BYTES = 200;
const WORD_BYTES = 48;

/** Beside its choices, a family's cache has the grammar that was compiled last. */
const LATEST = '';

const families = new WeakMap<object, Cache<string, Grammar>>();
/** By their patterns. Grammars that differ only in word lists, types or callbacks have one table. */
const tables = new Cache<string, Table>(compiled);

/** What of a rule its table depends on. */
function shapeOf(rule: Rule): string {
  if ('inherit' in rule) return '';
  if ('include' in rule) return `${rule.include} ${rule.lexer?.name} ${rule.lexer?.choice}`;
  // A rule that is not well formed is reported when its state is compiled.
  const pattern = (rule[0] as { pattern?: Pattern })?.pattern ?? (rule[0] as Pattern);
  return `${pattern?.source}/${pattern?.flags}`;
}

/** The words in an action's lists. A list that is one string is part of the lexer's source, and costs nothing. */
function countWords(action: Action): number {
  if (typeof action !== 'object' || action === null || action.kind === 'using') return 0;
  const counts =
    action.kind === 'groups'
      ? action.actions.map(countWords)
      : Object.values(action.table ?? {}).map((list) => (Array.isArray(list) ? list.length : 0));
  return counts.reduce((sum, count) => sum + count, 0);
}

function haveSameRules(a: States, b: States): boolean {
  const isSame = (name: string): boolean =>
    a[name].length === b[name]?.length && a[name].every((rule, i) => rule === b[name][i]);
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every(isSame);
}

function compile({ name, choice, ignoreCase, states: makeStates }: Recipe, cache: Cache<string, Grammar>): Grammar {
  const states = makeStates();
  // Options that lead to the very same rule objects need nothing compiled.
  const latest = cache.get(LATEST);
  if (latest && haveSameRules(latest.states, states)) return cache.keep(choice, latest);
  const rules = Object.values(states).flat();
  const actions = new Set<Action>(rules.map((rule) => (Array.isArray(rule) ? rule[1] : 'Text')));
  const words = [...actions].reduce((sum: number, action) => sum + countWords(action), 0);
  const shape = JSON.stringify([ignoreCase, Object.entries(states).map(([state, own]) => [state, own.map(shapeOf)])]);
  const table = tables.get(shape) ?? tables.keep(shape, new Table());
  // The states keep their patterns and the options alive, perhaps as compiled RegExps.
  const bytes = GRAMMAR_BYTES + RULE_BYTES * rules.length + WORD_BYTES * (words + choice.length) + shape.length;
  const grammar = new Grammar(name, states, ignoreCase, table);
  cache.keep(choice, grammar, bytes);
  // Keeping it may have spent the budget, and then it must not come back unpaid for.
  if (cache.get(choice)) cache.keep(LATEST, grammar);
  return grammar;
}

/** Gives a lexer's grammar, compiling it where need be. Keep the function, and the grammar only while it runs. */
export function grammarSource(recipe: Recipe): () => Grammar {
  const cache = families.get(recipe.family) ?? new Cache<string, Grammar>(compiled);
  families.set(recipe.family, cache);
  return () => cache.get(recipe.choice) ?? compile(recipe, cache);
}
