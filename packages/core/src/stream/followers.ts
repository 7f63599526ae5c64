// The followers of lexers that are more than one grammar's rules.
import { Grammar } from '../engine/compile.js';
import { type Program, programOf } from '../engine/grammars.js';
import type { Lexer } from '../interfaces.js';
import { typeId } from '../tokens/types.js';
import { type Follower, firstAfter, type Round } from './follower.js';
import { GrowingText } from './growing-text.js';
import { Journal } from './journal.js';

const GAP = typeId('Other');

/** A stretch left as `Other`. `shift` is how much of the text before it is not. */
interface Gap {
  readonly start: number;
  end: number;
  readonly shift: number;
}

/** As `fillGaps`: a second follower gets all that the first leaves as `Other`, joined. */
class Delegating implements Follower {
  readonly text: GrowingText;
  private readonly gaps: Gap[] = [];
  /** How far the gaps have been looked for. */
  private length = 0;

  constructor(
    private readonly own: Follower,
    private readonly filler: Follower,
  ) {
    this.text = own.text;
  }

  update(kept: number, round: Round): number {
    const { own, filler, gaps, text } = this;
    let at = Math.min(own.update(kept, round), kept, this.length);
    const changed = at;
    const gapsKept = this.toGaps(at);
    while (gaps.length > 0 && gaps[gaps.length - 1].start >= at) gaps.pop();
    if (gaps.length > 0) gaps[gaps.length - 1].end = Math.min(gaps[gaps.length - 1].end, at);
    let added = '';
    own.read(at, text.length, (type, end) => {
      if (type === GAP) {
        gaps.push({ start: at, end, shift: at - gapsKept - added.length });
        added += text.slice(at, end);
      }
      at = end;
    });
    this.length = text.length;
    round.meter.spent += text.length - changed;
    filler.text.replace(gapsKept, added);
    const job = round.job.forGaps();
    return Math.min(changed, this.fromGaps(job.nest(() => filler.update(gapsKept, { ...round, job }))));
  }

  read(from: number, to: number, take: (type: number, end: number) => void): void {
    let at = from;
    this.own.read(from, to, (type, end) => {
      const shift = type === GAP ? at - this.toGaps(at) : 0;
      if (type === GAP) this.filler.read(at - shift, end - shift, (filling, gapsEnd) => take(filling, gapsEnd + shift));
      else take(type, end);
      at = end;
    });
  }

  settled(final: number): number {
    const own = this.own.settled(final);
    return Math.min(own, this.fromGaps(this.filler.settled(this.toGaps(own))));
  }

  forget(offset: number): void {
    this.own.forget(offset);
    this.filler.forget(this.toGaps(offset));
  }

  /** How much of the text before an offset is in gaps. */
  private toGaps(offset: number): number {
    const gap = this.gaps[firstAfter(this.gaps, offset, ({ start }) => start) - 1];
    return gap ? Math.min(offset, gap.end) - gap.shift : 0;
  }

  /** Where a character of the joined gaps is in the text. */
  private fromGaps(offset: number): number {
    const gap = this.gaps[firstAfter(this.gaps, offset, ({ end, shift }) => end - shift)];
    return gap ? offset + gap.shift : Infinity;
  }
}

/** For a lexer whose `start` looks at the text: any more of it may change every token. */
class Undecided implements Follower {
  readonly text = new GrowingText();
  private journal: Journal | undefined = undefined;
  private state: string | undefined = undefined;

  constructor(private readonly program: Program) {}

  update(kept: number, round: Round): number {
    const { text, program } = this;
    const state = program.startState(text.whole(round.meter));
    const isSame = this.journal !== undefined && state === this.state;
    if (!this.journal || !isSame) this.journal = new Journal(program.grammar, state, text);
    this.state = state;
    return this.journal.update(isSame ? kept : 0, round);
  }

  read(from: number, to: number, take: (type: number, end: number) => void): void {
    this.journal?.read(from, to, take);
  }

  settled(): number {
    return 0;
  }

  forget(): void {}
}

/** As `runLexer`, for a text that grows. */
export function follow(language: Lexer | Grammar, state?: string): Follower {
  if (language instanceof Grammar) return new Journal(language, state);
  const program = programOf(language);
  const isUndecided = state === undefined && program.startsByText;
  const own = isUndecided ? new Undecided(program) : new Journal(program.grammar, state ?? program.startState(''));
  return program.delegate ? new Delegating(own, follow(program.delegate)) : own;
}
