import type { Action, Match, Move, Using } from '../grammar/rules.js';
import type { Lexer } from '../interfaces.js';
import { TokenBuffer } from '../tokens/buffer.js';
import { type Token, typeId } from '../tokens/types.js';
import { type Lap, platform } from './accelerator.js';
import { Codes, type Source, STOP } from './codes.js';
import { CompiledAction, type CompiledRule, type Grammar, type State } from './compile.js';
import { fillGaps } from './delegate.js';
import { programOf } from './grammars.js';
import { type Job, SHORT_SIGHT } from './job.js';
import { END_SLOT } from './nfa.js';
import { scan, scanned, trace } from './scanner.js';
import { sprint } from './sprint.js';
import { StateStack } from './stack.js';

const TEXT = typeId('Text');
const WHITESPACE = typeId('Text.Whitespace');
const ERROR = typeId('Error');
/** Looking this far past a token is ordinary, and not worth counting. */
const GLANCE = 8;
const MOST_IDLE_STEPS = 100;

/** Lexes `text` into `out`, whose last token ends at `base`. */
export function runLexer(lexer: Lexer, text: string, out: TokenBuffer, base: number, job: Job, state?: string): void {
  if (state === undefined && job.maySprint && platform.accelerator?.lex(lexer, text, out, base, job)) return;
  const program = programOf(lexer);
  const start = state ?? program.startState(text);
  const filler = program.delegate;
  if (!filler) {
    runGrammar(program.grammar, text, out, base, job, start);
    return;
  }
  const own = TokenBuffer.take();
  runGrammar(program.grammar, text, own, 0, job, start);
  const filling = job.forGaps();
  fillGaps(text, own, out, base, (gaps, into) => filling.nest(() => runLexer(filler, gaps, into, 0, filling)));
  own.release();
}

function runGrammar(grammar: Grammar, text: string, out: TokenBuffer, base: number, job: Job, state?: string): void {
  const codes = Codes.take(text);
  const run = new Run(grammar, codes, out, base, job);
  if (state !== undefined && state !== 'root') run.stack.push(grammar.state(state), '');
  const lap = platform.accelerator?.start(grammar, text);
  try {
    run.toEnd(lap);
  } finally {
    lap?.finish();
  }
  codes.release();
}

/** One lexer going through one text. It is also the `Match` that callbacks see. */
export class Run implements Match {
  start = 0;
  end = 0;
  readonly stack: StateStack;
  /** Where the last token ended. */
  protected position = 0;
  /** Offsets of the current match's groups, and as bits which of them are set. */
  protected readonly slots: number[] = [0, 0, 0, 0, 0, 0, 0, 0];
  protected slotsSet = 0;
  private idleSteps = 0;
  private idlePosition = -1;
  protected notes: Record<string, unknown> | undefined = undefined;

  constructor(
    /** The grammar of the current rule. */
    protected grammar: Grammar,
    protected readonly codes: Source,
    protected readonly out: TokenBuffer,
    private readonly base: number,
    protected readonly job: Job,
  ) {
    this.stack = new StateStack(grammar.root);
  }

  toEnd(lap?: Lap): void {
    const { stack, job, out, base } = this;
    const { text } = this.codes;
    while (this.position < text.length) {
      const start = this.position;
      if (job.maySprint)
        this.position = lap?.sprint(stack, out, base, start, job) ?? sprint(this.codes, stack, out, base, start);
      if (this.position < text.length) this.step();
    }
  }

  /** Applies one rule, of any kind. */
  protected step(): void {
    const { stack, position: start } = this;
    const { state, depth } = stack.top;
    const rule = this.findRule(state, start);
    if (rule === undefined) {
      this.recover();
      return;
    }
    this.grammar = rule.grammar;
    this.act(rule.action, this.end);
    const { move, targets } = rule.turn;
    if (move !== undefined) stack.apply(move, targets, this.delimiterFor(move));
    if (this.position === start && stack.top.depth >= depth) this.idle(state);
  }

  private findRule(state: State, start: number): CompiledRule | undefined {
    const { job } = this;
    this.start = start;
    if (job.inOrder) return state.rules.find((rule) => this.matchByRegExp(rule) && (rule.guard?.(this) ?? true));
    for (let entry = state.enter(); ; ) {
      const rule = this.scan(state.grammar, entry);
      const { reach } = scanned;
      const found = rule !== undefined && (rule.exact || this.matchByRegExp(rule)) && (rule.guard?.(this) ?? true);
      const wasted = reach - (found ? this.end : start);
      if (wasted > GLANCE) job.waste(wasted);
      if (found || rule === undefined) return rule;
      entry = state.enterAfter(rule);
    }
  }

  /** Runs the automaton. With short sight, it finds the end of the text moved up for the time being. */
  protected scan(grammar: Grammar, entry: number): CompiledRule | undefined {
    const { codes, start } = this;
    const { text } = codes;
    const horizon = this.job.shortSighted ? Math.min(start + SHORT_SIGHT, text.length) : text.length;
    const limit = horizon < text.length && (text.codePointAt(horizon - 1) as number) > 0xffff ? horizon + 1 : horizon;
    const hidden = codes.bytes[limit];
    codes.bytes[limit] = STOP;
    const rule = scan(grammar, entry, codes, start);
    this.end = scanned.end;
    if (rule !== undefined && !rule.plain) {
      this.slotsSet = trace(grammar.table, codes, start, rule.wanted, this.slots);
      if (this.slotsSet & (1 << END_SLOT)) this.end = this.slots[END_SLOT];
    }
    codes.bytes[limit] = hidden;
    return rule;
  }

  private matchByRegExp({ regExp }: CompiledRule): boolean {
    regExp.lastIndex = this.start;
    const found = regExp.exec(this.text);
    if (!found) return false;
    this.end = regExp.lastIndex;
    this.slotsSet = -1;
    this.slots.fill(-1);
    found.indices?.forEach((range, index) => {
      [this.slots[2 * index], this.slots[2 * index + 1]] = range ?? [-1, -1];
    });
    return true;
  }

  /** No rule matches. A line's end returns to `root`; any other character is an error. */
  private recover(): void {
    const code = this.codes.text.codePointAt(this.position) as number;
    if (code === 10) this.stack.pop(this.stack.top.depth);
    this.add(code === 10 ? WHITESPACE : ERROR, this.position + (code > 0xffff ? 2 : 1));
  }

  private idle(state: State): void {
    if (this.idlePosition !== this.position) this.idleSteps = 0;
    this.idlePosition = this.position;
    if (++this.idleSteps > MOST_IDLE_STEPS) {
      throw new Error(`${state.grammar.name} makes no progress in its state "${state.name}".`);
    }
  }

  private add(type: number, end: number): void {
    if (end <= this.position) return;
    this.out.add(type, this.base + end);
    this.position = end;
  }

  /** Turns the text from the last token up to `end` into tokens. */
  private act(action: CompiledAction, end: number): void {
    if (action.type >= 0) this.add(action.type, end);
    else if (action.words) this.add(action.words.typeOf(this.codes, this.position, end), end);
    else if (action.groups) this.actOnGroups(action.groups, end);
    else if (action.using) this.handOver(action.using, end);
    else this.callBack(action, end);
  }

  private actOnGroups(actions: CompiledAction[], end: number): void {
    for (let i = 0; i < actions.length; i++) {
      const groupEnd = this.slot(2 * i + 3);
      if (groupEnd <= this.position || groupEnd > end) continue;
      this.addUntyped(this.slot(2 * i + 2));
      this.act(actions[i], groupEnd);
    }
    this.addUntyped(end);
  }

  private addUntyped(end: number): void {
    let i = this.position;
    while (i < end && this.codes.text.charCodeAt(i) <= 32) i++;
    this.add(i === end ? WHITESPACE : TEXT, end);
  }

  protected handOver({ lexer, state }: Using, end: number): void {
    if (end <= this.position) return;
    const { out, job, grammar } = this;
    const text = this.codes.text.slice(this.position, end);
    const base = this.base + this.position;
    job.nest(() =>
      lexer ? runLexer(lexer, text, out, base, job, state) : runGrammar(grammar, text, out, base, job, state),
    );
    this.position = end;
  }

  /** Inside `groups`, a callback sees its own group as the match. */
  private callBack({ callback }: CompiledAction, end: number): void {
    const { start: outerStart, end: outerEnd } = this;
    this.start = this.position;
    this.end = end;
    callback?.(this);
    this.addUntyped(end);
    this.start = outerStart;
    this.end = outerEnd;
  }

  private slot(index: number): number {
    return this.slotsSet & (1 << index) ? (this.slots[index] ?? -1) : -1;
  }

  private delimiterFor({ delimiter }: Move): string {
    if (delimiter === undefined) return this.stack.top.delimiter;
    return typeof delimiter === 'number' ? this.group(delimiter) : delimiter(this);
  }

  get text(): string {
    return this.codes.text.toString();
  }

  get delimiter(): string {
    return this.stack.top.delimiter;
  }

  get memory(): Record<string, unknown> {
    this.notes ??= {};
    return this.notes;
  }

  group(index: number): string {
    if (index === 0) return this.codes.text.slice(this.start, this.end);
    const end = this.slot(2 * index + 1);
    return end < 0 ? '' : this.codes.text.slice(this.slot(2 * index), end);
  }

  slice(start: number, end: number): string {
    return this.codes.text.slice(Math.max(0, start), Math.max(0, end));
  }

  indexOf(sought: string, from: number): number {
    return this.text.indexOf(sought, from);
  }

  findLine(from: number, test: (line: string) => boolean, within = Infinity): ReturnType<Match['findLine']> {
    const { job, codes } = this;
    const isBounded = within < Infinity;
    const limit = Math.min(from + (isBounded && job.shortSighted ? SHORT_SIGHT : within), codes.text.length);
    const line = this.searchLines(from, limit, test);
    if (isBounded) job.waste(Math.max(0, (line?.end ?? limit) - from));
    return line;
  }

  /** A line that `limit` cuts short is not tried. */
  protected searchLines(from: number, limit: number, test: (line: string) => boolean): ReturnType<Match['findLine']> {
    const { bytes, text } = this.codes;
    for (let start = from, end = from; start < limit; start = ++end) {
      while (end < limit && bytes[end] !== 10) end++;
      if ((end < limit || end === text.length) && test(text.slice(start, end))) return { start, end };
    }
    return undefined;
  }

  emit(action: Action, end = this.end): void {
    const within = Math.min(end, this.codes.text.length);
    if (typeof action === 'string') this.add(typeId(action), within);
    else if (within > this.position) this.act(new CompiledAction(action), within);
  }

  move(move: Move): void {
    const targets = move.pushes.map((name) => this.grammar.state(name));
    this.stack.apply(move, targets, this.delimiterFor(move));
  }

  preview(lexer: Lexer, text: string): Token[] {
    const { job } = this;
    const buffer = TokenBuffer.take();
    job.waste(text.length);
    job.nest(() => runLexer(lexer, text, buffer, 0, job));
    const tokens = [...buffer.tokens(text)];
    buffer.release();
    return tokens;
  }

  findLexer(name: string): Lexer | undefined {
    return this.job.registry.findByName(name);
  }

  findLexerForMimetype(mimetype: string): Lexer | undefined {
    return this.job.registry.findForMimetype(mimetype);
  }
}
