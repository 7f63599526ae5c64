// From a lexer to its grammar. Only these caches hold what is compiled, so the budget can take it all back.
import { compiled } from '../budget.js';
import { Cache } from '../cache.js';
import type { Pattern } from '../grammar/patterns.js';
import type { Action, Rule, States } from '../grammar/rules.js';
import type { Lexer, OptionDeclarations, OptionValues } from '../interfaces.js';
import type { LexerDefinition } from '../lexer/definition.js';
import { describeLexer, isLexer, languageOf } from '../lexer/language.js';
import { text } from '../lexer/text.js';
import { Grammar, type StoredAutomaton } from './compile.js';
import { Table } from './table.js';

const GRAMMAR_BYTES = 16_000;
const RULE_BYTES = 200;
const WORD_BYTES = 48;

/** Beside its choices, a family's cache has the grammar that was compiled last. */
const LATEST = '';

const families = new WeakMap<LexerDefinition, Cache<string, Grammar>>();
/** By their patterns. Grammars that differ only in word lists, types or callbacks have one table. */
const tables = new Cache<string, Table>(compiled);

/** What reads the tables that the build has stored, which are for each language's default options. */
export const storedTables = new WeakMap<LexerDefinition, () => StoredAutomaton | undefined>();

const lexerIds = new WeakMap<Lexer, number>();
let lexerCount = 0;

function idOf(lexer: Lexer): number {
  if (!lexerIds.has(lexer)) lexerIds.set(lexer, lexerCount++);
  return lexerIds.get(lexer) as number;
}

/** Spells out the options that a lexer's states may depend on. */
function choiceOf(lexer: Lexer): string {
  const own = Object.keys(describeLexer(lexer).declarations).map((name) => lexer.options[name]);
  return JSON.stringify(own.map((value) => (isLexer(value) ? idOf(value) : value)));
}

/** Whether the options that its states may depend on are the language's own. */
export function hasDefaults(lexer: Lexer): boolean {
  const { declarations, presets } = describeLexer(lexer);
  return Object.keys(declarations).every(
    (name) => lexer.options[name] === (name in presets ? presets[name] : declarations[name].default),
  );
}

/** What of a rule its table depends on. */
function shapeOf(rule: Rule): string {
  if ('inherit' in rule) return '';
  if ('include' in rule) return `${rule.include} ${rule.lexer?.name} ${rule.lexer && choiceOf(rule.lexer)}`;
  // A rule that is not well formed is reported when its state is compiled.
  const pattern = (rule[0] as { pattern?: Pattern })?.pattern ?? (rule[0] as Pattern);
  return `${pattern?.source}/${pattern?.flags}`;
}

function tableFor(states: States, ignoreCase: boolean): Table {
  const shape = JSON.stringify([ignoreCase, Object.entries(states).map(([state, own]) => [state, own.map(shapeOf)])]);
  // The states keep their patterns alive, perhaps as compiled RegExps.
  compiled.spend(shape.length);
  return tables.get(shape) ?? tables.keep(shape, new Table());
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

/** Not by identity, since a lexer may be written with another copy of fencelight. */
const isInherit = (rule: Rule): boolean => typeof rule === 'object' && rule !== null && 'inherit' in rule;

function collectStates(lineage: readonly LexerDefinition[], options: OptionValues<OptionDeclarations>): States {
  const states: States = {};
  for (const definition of lineage.toReversed()) {
    for (const [name, rules] of Object.entries(definition.states?.(options) ?? {})) {
      states[name] = rules.flatMap((rule) => (isInherit(rule) && states[name] ? states[name] : [rule]));
    }
  }
  return states;
}

function haveSameRules(a: States, b: States): boolean {
  const isSame = (name: string): boolean =>
    a[name].length === b[name]?.length && a[name].every((rule, i) => rule === b[name][i]);
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every(isSame);
}

/** What the engine needs to run a lexer. Keep this, and its grammar only while it runs. */
export class Program {
  readonly ignoreCase: boolean;
  /** The lexer for the text that this one leaves as `Other`. */
  readonly delegate: Lexer | undefined;
  private readonly options: OptionValues<OptionDeclarations>;
  private readonly choice: string;
  private readonly hasDefaults: boolean;
  private readonly starter: LexerDefinition | undefined;
  /** Shared by all the lexers that differ only in their options. */
  private readonly grammars: Cache<string, Grammar>;

  constructor(
    lexer: Lexer,
    private readonly lineage: readonly LexerDefinition[],
  ) {
    this.options = lexer.options as OptionValues<OptionDeclarations>;
    this.choice = choiceOf(lexer);
    this.hasDefaults = hasDefaults(lexer);
    this.ignoreCase = lineage.find((each) => each.ignoreCase !== undefined)?.ignoreCase ?? false;
    this.delegate = lineage.find((each) => each.delegate)?.delegate?.(this.options);
    this.starter = lineage.find((each) => each.start);
    this.grammars = families.get(lineage[0]) ?? new Cache(compiled);
    families.set(lineage[0], this.grammars);
  }

  get grammar(): Grammar {
    return this.grammars.get(this.choice) ?? this.compile();
  }

  /** Whether the state to start in may depend on the text, which it cannot if `start` has no parameter for it. */
  get startsByText(): boolean {
    return (this.starter?.start?.length ?? 0) > 1;
  }

  /** Whether its grammar is all that a text needs. */
  get standsAlone(): boolean {
    return !this.delegate && !this.starter;
  }

  startState(code: string): string | undefined {
    return this.starter?.start?.(this.options, code);
  }

  private compile(): Grammar {
    const { lineage, choice, ignoreCase, grammars } = this;
    const states = collectStates(lineage, this.options);
    // Options that lead to the very same rule objects need nothing compiled.
    const latest = grammars.get(LATEST);
    if (latest && haveSameRules(latest.states, states)) return grammars.keep(choice, latest);
    const rules = Object.values(states).flat();
    const actions = new Set<Action>(rules.map((rule) => (Array.isArray(rule) ? rule[1] : 'Text')));
    const words = [...actions].reduce((sum: number, action) => sum + countWords(action), 0);
    const bytes = GRAMMAR_BYTES + RULE_BYTES * rules.length + WORD_BYTES * (words + choice.length);
    const stored = this.hasDefaults ? storedTables.get(lineage[0])?.() : undefined;
    const grammar = new Grammar(
      lineage[0].name,
      states,
      ignoreCase,
      stored,
      () => tableFor(states, ignoreCase),
      grammarOf,
    );
    grammars.keep(choice, grammar, bytes);
    // Keeping it may have spent the budget, and then it must not come back unpaid for.
    if (grammars.get(choice)) grammars.keep(LATEST, grammar);
    return grammar;
  }
}

const programs = new WeakMap<Lexer, Program>();

export function programOf(lexer: Lexer): Program {
  let program = programs.get(lexer);
  if (program) return program;
  const lineage = languageOf(lexer).lineage();
  if (!lineage) return programOf(text);
  program = new Program(lexer, lineage);
  programs.set(lexer, program);
  return program;
}

export const grammarOf = (lexer: Lexer): Grammar => programOf(lexer).grammar;
