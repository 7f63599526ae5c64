import { LimitError } from '../errors.js';
import type { Move } from '../grammar/rules.js';
import { MAX_STATE_DEPTH } from '../limits.js';
import type { State } from './compile.js';

/** A state that a run is in. It keeps a delimiter: its own, or that of the state below. */
export interface Frame {
  readonly state: State;
  readonly delimiter: string;
  readonly below: Frame | undefined;
  readonly depth: number;
}

export class StateStack {
  top: Frame;
  /** The states that wait for `enterDeferred`, the latest on top. */
  deferred: Frame | undefined = undefined;

  constructor(root: State) {
    this.top = { state: root, delimiter: '', below: undefined, depth: 0 };
  }

  push(state: State, delimiter: string): void {
    const depth = this.top.depth + 1;
    if (depth > MAX_STATE_DEPTH) throw new LimitError(`The code is nested more than ${MAX_STATE_DEPTH} levels deep.`);
    this.top = { state, delimiter, below: this.top, depth };
  }

  pop(count: number): void {
    for (let i = 0; i < count && this.top.below !== undefined; i++) this.top = this.top.below;
  }

  apply(move: Move, targets: readonly State[], delimiter: string): void {
    if (move.queue === undefined) {
      this.pop(move.pops);
      for (let i = 0; i < targets.length; i++) this.push(targets[i], delimiter);
    } else if (move.queue === 'add') {
      this.deferred = { state: targets[0], delimiter, below: this.deferred, depth: 0 };
    } else {
      for (; this.deferred; this.deferred = this.deferred.below)
        this.push(this.deferred.state, this.deferred.delimiter);
    }
  }
}
