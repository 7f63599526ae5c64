import { HALF } from '../engine/codes.js';
import type { CompiledRule, Grammar } from '../engine/compile.js';
import { programOf } from '../engine/grammars.js';
import { END_SLOT } from '../engine/nfa.js';
import { Run } from '../engine/run.js';
import { scanned } from '../engine/scanner.js';
import { sprint } from '../engine/sprint.js';
import type { Frame } from '../engine/stack.js';
import type { Action, Match, Using } from '../grammar/rules.js';
import type { Lexer } from '../interfaces.js';
import { TokenBuffer } from '../tokens/buffer.js';
import type { Token } from '../tokens/types.js';
import { type Follower, type Round, TooWasteful } from './follower.js';
import type { GrowingText } from './growing-text.js';
import { copyNotes } from './notes.js';
import { ResumedScan } from './resumed-scan.js';

/** All that a run knows between two steps. */
export interface Place {
  readonly position: number;
  readonly top: Frame;
  readonly deferred: Frame | undefined;
  readonly notes: Record<string, unknown> | undefined;
}

/** A stretch that went to another language, with the follower that keeps its tokens. */
export interface Inner {
  readonly start: number;
  readonly language: readonly unknown[];
  readonly follower: Follower;
  /** Where its types may differ from what they were before this step was taken again. */
  readonly changed: number;
}

/** What lets a step be taken again without reading all of it again. */
interface Progress {
  readonly scans: Map<number, ResumedScan>;
  /** For each search, in order: where it has got to. */
  readonly searches: number[];
}

/** One step, or a run of simple ones, with what it depended on. */
export interface Step {
  readonly before: Place;
  readonly after: Place;
  /** It read no character from here on. Past the text's length, it saw the end. */
  readonly reach: number;
  /** Pairs of a type and an end. A type of `INNER - i` stands for `inners[i]`. */
  readonly cells: readonly number[];
  readonly inners: readonly Inner[];
  readonly isSimple: boolean;
  readonly wasted: number;
  readonly progress: Progress | undefined;
}

export const INNER = -2;
/** A shorter step is simply taken anew. */
const LONG = 64;
/** The hot loop takes no rule that reads further past its token. */
const SIMPLE_SIGHT = 4;
const WINDOW = 256;
const STEP_WORK = 8;
const NONE: never[] = [];

/** A run that takes one step at a time, from any place, and notes how far each one reads. */
export class Recorder extends Run {
  private reach = 0;
  private inners: Inner[] = NONE;
  private progress: Progress | undefined = undefined;
  private ownsNotes = false;
  /** The step that this one replaces. */
  private previous: Step | undefined = undefined;

  /** The first `kept` characters of the text are as they were when the previous steps were taken. */
  constructor(
    grammar: Grammar,
    private readonly source: GrowingText,
    private readonly kept: number,
    private readonly round: Round,
  ) {
    super(grammar, source, TokenBuffer.take(), 0, round.job);
  }

  get place(): Place {
    return { position: this.position, top: this.stack.top, deferred: this.stack.deferred, notes: this.notes };
  }

  release(): void {
    this.out.release();
  }

  /** The simple steps that read nothing from `barrier` on, as one. Undefined if there is none. */
  takeSimple(before: Place, barrier: number): Step | undefined {
    const { bytes } = this.source;
    const hidden = bytes[barrier];
    this.goTo(before);
    bytes[barrier] = HALF;
    this.position = sprint(this.source, this.stack, this.out, 0, this.position);
    bytes[barrier] = hidden;
    this.reach = Math.min(barrier, this.position + SIMPLE_SIGHT);
    this.round.meter.spent += this.position - before.position;
    return this.position > before.position ? this.record(before, 0, true) : undefined;
  }

  take(before: Place, previous?: Step): Step {
    const { job } = this;
    const { wasted } = job;
    this.goTo(before);
    if (previous && previous.reach - before.position > LONG) {
      this.previous = previous;
      this.progress = { scans: new Map(), searches: [] };
    }
    this.step();
    if (job.shortSighted) throw new TooWasteful();
    return this.record(before, job.wasted - wasted, false);
  }

  private goTo({ position, top, deferred, notes }: Place): void {
    this.position = position;
    this.stack.top = top;
    this.stack.deferred = deferred;
    this.notes = notes;
    this.out.size = this.reach = 0;
    this.inners = NONE;
    this.ownsNotes = false;
    this.previous = this.progress = undefined;
  }

  private record(before: Place, wasted: number, isSimple: boolean): Step {
    const { out, inners, progress } = this;
    const cells: number[] = [];
    for (let i = 0; i < out.size; i++) cells.push(out.cells[i]);
    this.round.meter.spent += STEP_WORK + cells.length;
    return {
      before,
      after: this.place,
      reach: Math.max(this.reach, this.position),
      cells,
      inners,
      isSimple,
      wasted,
      progress,
    };
  }

  private read(end: number): void {
    this.reach = Math.max(this.reach, Math.min(end, this.source.length + 1));
  }

  protected override scan(grammar: Grammar, entry: number): CompiledRule | undefined {
    const { progress, source, round } = this;
    let rule: CompiledRule | undefined;
    if (progress) {
      const resumed = this.previous?.progress?.scans.get(entry) ?? new ResumedScan(grammar.table, entry, this.start);
      progress.scans.set(entry, resumed);
      rule = grammar.rules[resumed.scan(source, this.kept)];
      this.end = scanned.end;
      if (rule && !rule.plain) {
        this.slotsSet = resumed.trace(source, this.slots);
        if (this.slotsSet & (1 << END_SLOT)) this.end = this.slots[END_SLOT];
      }
      round.meter.spent += resumed.work;
    } else {
      rule = super.scan(grammar, entry);
      round.meter.spent += scanned.reach - this.start;
    }
    this.read(scanned.reach);
    return rule;
  }

  protected override handOver(using: Using, end: number): void {
    const { position: start, round } = this;
    if (!this.previous || end - start <= LONG) {
      round.meter.spent += Math.max(0, end - start);
      super.handOver(using, end);
      return;
    }
    const program = using.lexer && programOf(using.lexer);
    const language = [program?.grammar ?? this.grammar, program?.delegate, using.state, program === undefined];
    const same = this.previous.inners.find(
      (each) => each.start === start && each.language.every((part, i) => part === language[i]),
    );
    const follower = same?.follower ?? round.follow(using.lexer ?? this.grammar, using.state);
    const kept = Math.max(0, Math.min(follower.text.length, this.kept - start, end - start));
    follower.text.replace(kept, this.source.slice(start + kept, end));
    const changed = start + this.job.nest(() => follower.update(kept, round));
    this.out.add(INNER - this.inners.length, end);
    this.inners = [...this.inners, { start, language, follower, changed }];
    this.position = end;
  }

  override indexOf(sought: string, from: number): number {
    const { source } = this;
    const start = Math.max(0, from, this.resumeSearch() - sought.length);
    let found = -1;
    for (let at = start; found < 0 && at <= source.length; at += WINDOW) {
      const index = source.slice(at, at + WINDOW + sought.length).indexOf(sought);
      if (index >= 0) found = at + index;
    }
    this.endSearch(start, found < 0 ? source.length : found, found < 0 ? Infinity : found + sought.length);
    return found;
  }

  protected override searchLines(
    from: number,
    limit: number,
    test: (line: string) => boolean,
  ): ReturnType<Match['findLine']> {
    const start = this.lineStart(from, this.resumeSearch());
    const line = super.searchLines(start, limit, test);
    this.endSearch(start, line?.start ?? limit - 1, line ? line.end + 1 : limit + Number(limit === this.source.length));
    return line;
  }

  /** How far this search got last time. It is the same search if all that the step has read is as it was. */
  private resumeSearch(): number {
    const reached = this.previous?.progress?.searches[this.progress?.searches.length ?? 0];
    return this.reach <= this.kept ? Math.min(reached ?? 0, this.kept) : 0;
  }

  private endSearch(start: number, reached: number, reach: number): void {
    this.progress?.searches.push(reached);
    this.read(reach);
    this.round.meter.spent += Math.max(0, Math.min(reach, this.source.length) - start);
  }

  private lineStart(floor: number, offset: number): number {
    let start = Math.max(floor, offset);
    while (start > floor && this.source.bytes[start - 1] !== 10) start--;
    return start;
  }

  override get text(): string {
    this.reach = Infinity;
    return this.source.whole(this.round.meter);
  }

  /** A step gets a copy, so the places before it stay as they were. */
  override get memory(): Record<string, unknown> {
    if (!this.ownsNotes) {
      this.ownsNotes = true;
      this.notes = copyNotes(this.notes, (isCopied) => {
        this.round.meter.spent++;
        if (!isCopied) this.reach = Infinity;
      });
    }
    return super.memory;
  }

  override slice(start: number, end: number): string {
    this.read(end);
    return super.slice(start, end);
  }

  override emit(action: Action, end = this.end): void {
    this.read(end);
    super.emit(action, end);
  }

  override preview(lexer: Lexer, text: string): Token[] {
    this.round.meter.spent += text.length;
    return super.preview(lexer, text);
  }
}
