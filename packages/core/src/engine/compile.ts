import { compiled } from '../budget.js';
import type { Pattern } from '../grammar/patterns.js';
import type { Action, Callback, Guarded, Move, Rule, States, Using } from '../grammar/rules.js';
import type { Lexer } from '../interfaces.js';
import { didYouMean } from '../messages.js';
import { typeId } from '../tokens/types.js';
import { toRegExp } from './dialect.js';
import { buildNfa, END_SLOT, type Nfa } from './nfa.js';
import { type Automaton, type Table, UNKNOWN } from './table.js';
import { type WordTable, wordTable } from './word-table.js';

const RULE_BYTES = 500;
const STATE_BYTES = 500;

/** An action with its names resolved. All have one shape, which keeps the loop that reads them fast. */
export class CompiledAction {
  /** A token type's id, or -1 where one of the other fields applies. */
  type = -1;
  words: WordTable | undefined = undefined;
  groups: CompiledAction[] | undefined = undefined;
  using: Using | undefined = undefined;
  callback: Callback | undefined = undefined;

  constructor(action: Action) {
    if (typeof action === 'string') this.type = typeId(action);
    else if (typeof action === 'function') this.callback = action;
    else if (action?.kind === 'words') this.words = wordTable(action);
    else if (action?.kind === 'groups') this.groups = action.actions.map((each) => new CompiledAction(each));
    else if (action?.kind === 'using') this.using = action;
    else throw new TypeError('A rule needs a token type or an action after its pattern.');
  }
}

/** A move, with the states that it enters. */
export interface Turn {
  readonly move: Move | undefined;
  readonly targets: State[];
}

export class CompiledRule {
  readonly pattern: Pattern;
  readonly guard: Guarded['test'] | undefined;
  readonly action: CompiledAction;
  readonly move: Move | undefined;
  /** The states that `move` enters. */
  readonly targets: State[];
  /** The rule's own move, and then those of its words, if they have any. */
  readonly turns: Turn[] | undefined;
  /** False where the table can only say that the rule may match, and RegExp must decide. */
  exact = false;
  /** Whether the table's answer is all there is to know. */
  plain = false;
  /** The slots after which tracing may stop. */
  readonly wanted: number;
  /** Whether `sprint` can apply the rule, and what it needs at hand to do so. */
  simple = false;
  readonly type: number;
  readonly words: WordTable | undefined;
  readonly keepsGroups: boolean;
  private compiled: RegExp | undefined = undefined;

  constructor(
    [pattern, action, move]: Extract<Rule, readonly unknown[]>,
    /** The lexer that the rule comes from, whose states its names refer to. */
    readonly grammar: Grammar,
    /** Where the rule stands in that lexer. */
    private readonly place: string,
  ) {
    const { source, flags } = 'source' in pattern ? pattern : pattern.pattern;
    this.pattern = { source, flags: grammar.ignoreCase ? `${flags}i` : flags };
    this.guard = 'source' in pattern ? undefined : pattern.test;
    this.action = new CompiledAction(action);
    this.move = move;
    const turnFor = (each?: Move): Turn => ({
      move: each,
      targets: each?.pushes.map((name) => grammar.state(name)) ?? [],
    });
    this.targets = turnFor(move).targets;
    const moves = typeof action === 'object' && action.kind === 'words' ? action.moves : undefined;
    this.turns = moves && [move, ...Object.values(moves)].map(turnFor);
    const keepsGroups = Boolean(this.guard || this.action.groups || this.action.callback || move?.delimiter);
    this.keepsGroups = keepsGroups;
    this.wanted = keepsGroups ? -1 : 1 << END_SLOT;
    this.type = this.action.type;
    this.words = this.action.words;
    compiled.spend(RULE_BYTES);
  }

  get nfa(): Nfa {
    const { pattern, keepsGroups } = this;
    return this.grammar.lazyTable.automaton(`${this.place} ${keepsGroups}`, () => buildNfa(pattern, keepsGroups));
  }

  /** Notes what kind of pattern the rule has, when it is put into a table. */
  classify(exact: boolean, looksAhead: boolean): void {
    this.exact = exact;
    this.plain = exact && !this.keepsGroups && !looksAhead;
    this.simple = this.plain && !this.action.using && this.move?.delimiter === undefined;
  }

  /** Where to go, just after the action. */
  get turn(): Turn {
    return this.turns === undefined ? this : this.turns[(this.words as WordTable).turn];
  }

  get regExp(): RegExp {
    this.compiled ??= toRegExp(this.pattern, 'dy');
    return this.compiled;
  }
}

/** A state is compiled when text first reaches it. */
export class State {
  /** The row of the grammar's table in which a scan starts. */
  entry = UNKNOWN;
  /** The same, for the rules after one that has turned its match down. */
  private readonly entriesAfter = new Map<CompiledRule, number>();
  private listed: CompiledRule[] | undefined = undefined;

  constructor(
    readonly name: string,
    readonly grammar: Grammar,
  ) {}

  get rules(): CompiledRule[] {
    return this.listed ?? this.listRules([]);
  }

  enter(): number {
    this.entry ||= this.grammar.enter(this);
    return this.entry;
  }

  enterAfter(rule: CompiledRule): number {
    const { entriesAfter } = this;
    if (!entriesAfter.has(rule)) entriesAfter.set(rule, this.grammar.enterAfter(this, rule));
    return entriesAfter.get(rule) as number;
  }

  private listRules(includers: State[]): CompiledRule[] {
    if (this.listed) return this.listed;
    if (includers.includes(this)) throw new Error(`The state "${this.name}" of ${this.grammar.name} includes itself.`);
    const rules = this.grammar.states[this.name].flatMap((rule, index) => {
      if ('inherit' in rule) throw new Error(`The state "${this.name}" of ${this.grammar.name} has none to inherit.`);
      if (!('include' in rule)) return new CompiledRule(rule, this.grammar, `${this.name} ${index}`);
      const from = rule.lexer ? this.grammar.grammarOf(rule.lexer) : this.grammar;
      return from.state(rule.include).listRules([...includers, this]);
    });
    this.listed = rules;
    compiled.spend(STATE_BYTES + 8 * rules.length);
    return this.listed;
  }
}

/** A table that the build has worked out. */
export interface StoredAutomaton extends Automaton {
  /** The name that it is stored under. */
  readonly file: string;
  /** The row at which an entry starts, and for each of a state's rules twice its number, plus 1 if it looks ahead. */
  entry(name: string): readonly number[];
}

/** A lexer's states, for one choice of its options. */
export class Grammar {
  readonly root: State;
  /** By their numbers in the table. No rule has the number 0. */
  readonly rules: (CompiledRule | undefined)[] = [undefined];
  readonly table: Automaton;
  private readonly compiled = new Map<string, State>();
  private lazy: Table | undefined = undefined;

  constructor(
    readonly name: string,
    readonly states: States,
    readonly ignoreCase: boolean,
    readonly stored: StoredAutomaton | undefined,
    private readonly findTable: () => Table,
    /** Finds the grammars of the lexers whose states this one includes. */
    readonly grammarOf: (lexer: Lexer) => Grammar,
  ) {
    this.table = stored ?? this.lazyTable;
    this.root = this.state('root');
  }

  /** The table that is filled from the patterns. Beside a stored one, it only serves lexers that include these rules. */
  get lazyTable(): Table {
    this.lazy ??= this.findTable();
    return this.lazy;
  }

  /** The row of the table in which a scan for a state's rules starts. */
  enter({ name, rules }: State): number {
    if (!this.stored) return this.enterLazily([...new Set(rules)]);
    const entry = this.stored.entry(name);
    for (let i = 0; i < rules.length; i++) this.number(rules[i], entry[i + 1] >> 1, true, (entry[i + 1] & 1) === 1);
    return entry[0];
  }

  enterAfter(state: State, rule: CompiledRule): number {
    if (this.stored) return this.stored.entry(`${state.name} ${this.rules.indexOf(rule)}`)[0];
    const rules = [...new Set(state.rules)];
    return this.enterLazily(rules.slice(rules.indexOf(rule) + 1));
  }

  state(name: string): State {
    let state = this.compiled.get(name);
    if (state) return state;
    if (!Object.hasOwn(this.states, name)) {
      throw new Error(`${this.name} has no state "${name}".${didYouMean(name, Object.keys(this.states))}`);
    }
    state = new State(name, this);
    this.compiled.set(name, state);
    return state;
  }

  private enterLazily(entered: readonly CompiledRule[]): number {
    const { rules, lazyTable: table } = this;
    const numbers = entered.map((rule) => {
      const { nfa } = rule;
      let number = table.numberOf(nfa);
      // Rules that are included from two lexers with one table may have one automaton. Each needs a number of its own.
      for (let copy = 1; rules[number] !== undefined && rules[number] !== rule; copy++) {
        number = table.numberOf(table.automaton(`${number}+${copy}`, () => buildNfa(rule.pattern, rule.keepsGroups)));
      }
      this.number(rule, number, nfa.exact, nfa.looksAhead);
      return number;
    });
    return table.enter(numbers);
  }

  private number(rule: CompiledRule, number: number, exact: boolean, looksAhead: boolean): void {
    const { rules } = this;
    while (rules.length <= number) rules.push(undefined);
    rules[number] ??= rule;
    rule.classify(exact, looksAhead);
  }
}
