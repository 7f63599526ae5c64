import type { Grammar } from '../engine/compile.js';
import type { Frame } from '../engine/stack.js';
import { type Follower, firstAfter, type Round } from './follower.js';
import { GrowingText } from './growing-text.js';
import { areSameNotes } from './notes.js';
import { INNER, type Place, Recorder, type Step } from './recorder.js';

/** Simple steps are kept together, up to this many characters. */
const STRETCH = 256;
/** A text seldom loses more of its end than this, as when `</script` turns out to close it. */
const MARGIN = 32;
/** Steps are forgotten this many at a time, or more. */
const FORGOTTEN = 32;

const endOf = ({ after }: Step): number => after.position;

function areSameFrames(one: Frame | undefined, other: Frame | undefined): boolean {
  for (let [a, b] = [one, other]; a !== b; [a, b] = [a.below, b.below]) {
    if (!a || !b || a.state !== b.state || a.delimiter !== b.delimiter) return false;
  }
  return true;
}

function areSamePlaces(a: Place, b: Place): boolean {
  const haveSameStates = areSameFrames(a.top, b.top) && areSameFrames(a.deferred, b.deferred);
  return a.position === b.position && haveSameStates && areSameNotes(a.notes, b.notes);
}

/** Where a step that was taken again first gives another type; Infinity if nowhere. */
function firstDifference(old: Step, step: Step): number {
  let start = step.before.position;
  for (let i = 0; i < Math.max(old.cells.length, step.cells.length); start = step.cells[i + 1], i += 2) {
    if (old.cells[i] !== step.cells[i]) return start;
    const inner = step.inners[INNER - step.cells[i]];
    if (inner && inner.follower !== old.inners[INNER - step.cells[i]].follower) return start;
    const end = old.cells[i + 1] === step.cells[i + 1] ? Infinity : Math.min(old.cells[i + 1], step.cells[i + 1]);
    const changed = Math.min(inner?.changed ?? Infinity, end);
    if (changed < Infinity) return changed;
  }
  return Infinity;
}

/**
 * Follows a text with one grammar, by keeping its steps. When the end of the text changes, only the steps that read
 * that far are taken again. One that ends as it did before leaves those after it standing, so a rule that waits to see
 * what comes much later costs little.
 */
export class Journal implements Follower {
  /** What a run through the whole text would count as waste. */
  private wasted = 0;
  private readonly steps: Step[] = [];
  /** The indexes of the steps that read past `horizon`. */
  private watched: number[] = [];
  private horizon = 0;
  private settledSteps = 0;
  private origin: Place | undefined = undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly state: string | undefined,
    readonly text = new GrowingText(),
  ) {}

  update(kept: number, round: Round): number {
    const recorder = new Recorder(this.grammar, this.text, kept, round);
    round.job.waste(this.wasted);
    if (!this.origin && this.state !== undefined && this.state !== 'root') {
      recorder.stack.push(this.grammar.state(this.state), '');
    }
    this.origin ??= recorder.place;
    if (kept < this.horizon) this.watched = [...this.steps.keys()];
    round.meter.spent += this.watched.length;
    const changed = this.revise(kept, recorder, round);
    const end = this.steps.at(-1)?.after ?? this.origin;
    this.extend(end, recorder);
    recorder.release();
    this.horizon = this.text.length - MARGIN;
    this.watched = this.watched.filter((index) => this.steps[index].reach > this.horizon);
    return end.position < this.text.length ? Math.min(changed, end.position) : changed;
  }

  read(from: number, to: number, take: (type: number, end: number) => void): void {
    const { steps } = this;
    let at = from;
    for (let index = firstAfter(steps, from, endOf); at < to; index++) {
      const { cells, inners } = steps[index];
      for (let i = 0; i < cells.length && at < to; i += 2) {
        const end = Math.min(cells[i + 1], to);
        if (end <= at) continue;
        if (cells[i] > INNER) take(cells[i], end);
        else {
          const { follower, start } = inners[INNER - cells[i]];
          follower.read(at - start, end - start, (type, innerEnd) => take(type, start + innerEnd));
        }
        at = end;
      }
    }
  }

  settled(final: number): number {
    const { steps } = this;
    while (this.settledSteps < steps.length && steps[this.settledSteps].reach <= final) this.settledSteps++;
    return steps[this.settledSteps - 1]?.after.position ?? 0;
  }

  forget(offset: number): void {
    const { steps } = this;
    if (this.settledSteps <= FORGOTTEN) return;
    // The last that ends by `offset` stays, as the place from which the rest go on.
    const count = Math.min(this.settledSteps, firstAfter(steps, offset, endOf)) - 1;
    if (count < FORGOTTEN || 2 * count < steps.length) return;
    steps.splice(0, count);
    this.settledSteps -= count;
    this.watched = this.watched.map((index) => index - count).filter((index) => index >= 0);
  }

  /** Takes again the steps that read past `kept`, and drops what follows the first that ends differently. */
  private revise(kept: number, recorder: Recorder, { job }: Round): number {
    const { steps } = this;
    let changed = Infinity;
    for (const index of this.watched) {
      const old = steps[index];
      if (old.reach <= kept) continue;
      if (old.isSimple || old.before.position >= kept) {
        job.wasted -= this.dropFrom(index);
        return Math.min(changed, old.before.position);
      }
      job.wasted -= old.wasted;
      const step = recorder.take(old.before, old);
      this.wasted += step.wasted - old.wasted;
      changed = Math.min(changed, firstDifference(old, step));
      steps[index] = step;
      if (areSamePlaces(old.after, step.after)) continue;
      job.wasted -= this.dropFrom(index + 1);
      return Math.min(changed, step.after.position);
    }
    return changed;
  }

  /** Gives what the dropped steps had wasted. */
  private dropFrom(index: number): number {
    const { steps, watched } = this;
    let wasted = 0;
    while (steps.length > index) wasted += (steps.pop() as Step).wasted;
    while (watched.length > 0 && watched[watched.length - 1] >= index) watched.pop();
    this.wasted -= wasted;
    return wasted;
  }

  private extend(from: Place, recorder: Recorder): void {
    const { length } = this.text;
    for (let place = from; place.position < length; ) {
      // The last character is often a newline that only stands in until more text comes.
      const barrier = Math.min(place.position + STRETCH, length - 1);
      const simple = recorder.takeSimple(place, barrier);
      if (simple) place = this.keep(simple);
      place = this.keep(recorder.take(place));
    }
  }

  private keep(step: Step): Place {
    this.watched.push(this.steps.push(step) - 1);
    this.wasted += step.wasted;
    return step.after;
  }
}
