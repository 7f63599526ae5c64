import { compiled } from '../budget.js';
import { LimitError } from '../errors.js';
import { has } from './characters.js';
import { COLUMNS, columnOf, EDGE, WIDE } from './codes.js';
import { afterAnything, type Nfa, type NfaNode } from './nfa.js';
import { type Step, takeStep } from './subsets.js';

export const MAX_ROWS = 1 << 15;
/** After a row's cells stands its result if nothing more matches: 0 if there is none within `FURTHEST_BACK`. */
export const FALLBACK = COLUMNS;
/** And then where its part of `historyAt` starts: 0 until a trace passes through it, as most rows never see. */
const TRACED = COLUMNS + 1;
export const WIDTH = COLUMNS + 2;

/**
 * A cell holds the next row, or else a result, negated. A result is a rule's number and, in its two
 * lowest bits, how many code units back the match ended. No rule has the number 0.
 */
export const UNKNOWN = 0;
export const DEAD_END = -1;
export const RULE_SHIFT = 2;
export const BACK_MASK = 3;
/** Further back than this, a match is found by retracing the scan. */
const FURTHEST_BACK = 2;

const FIRST_ROWS = 16;
const MOST_RECENT_STEPS = 4096;
const ROW_BYTES = 220;
const ENTRY_BYTES = 64;
const WIDE_STEP_BYTES = 160;

interface Row {
  readonly threads: readonly NfaNode[];
  /** One of the characters that may come before this row. No lookbehind tells them apart. */
  readonly before: number;
  /** The steps at characters beyond ASCII, since one column cannot tell those apart. */
  wide: WideStep[] | undefined;
}

interface WideStep extends Pick<Step, 'doubts'> {
  readonly code: number;
  readonly cell: number;
  readonly history: number;
}

function fits({ code: known, doubts }: WideStep, code: number): boolean {
  return code > 0xffff === known > 0xffff && doubts.every((set) => has(set, code) === has(set, known));
}

/** A copy with room for more rows. */
export function grown(cells: Int32Array): Int32Array<ArrayBuffer> {
  const rows = cells.length / WIDTH;
  const larger = new Int32Array(WIDTH * (rows < 256 ? Math.max(2 * rows, FIRST_ROWS) : rows + (rows >> 2)));
  larger.set(cells);
  compiled.spend(larger.byteLength - cells.byteLength);
  return larger;
}

/** Sets the cells of a row whose columns are among the bits. */
function fill(cells: Int32Array, row: number, columns: readonly number[], value: number): void {
  for (let word = 0; word < columns.length; word++) {
    const top = row + 32 * word + 32;
    // Each turn fills one run of set bits.
    for (let bits = columns[word]; bits !== 0; ) {
      const lowest = bits & -bits;
      const run = bits & ~(bits + lowest);
      if (run === lowest) cells[top - 1 - Math.clz32(run)] = value;
      else cells.fill(value, top - 1 - Math.clz32(lowest), top - Math.clz32(run));
      bits ^= run;
    }
  }
}

/** What a scan reads: a table that is filled from the patterns, or one that the build has stored. */
export interface Automaton {
  readonly cells: Int32Array;
  /** The histories of steps, end to end. */
  readonly histories: ArrayLike<number>;
  /** Works out a cell that is unknown. */
  learn(row: number, code: number): number;
  /** Where the history of the step from a row at a character is in `histories`. */
  history(row: number, code: number): number;
}

/**
 * A lexer's rules as one deterministic automaton: a character costs one lookup, however many rules
 * there are. Cells are worked out when text first reaches them, so a short fence pays only for what
 * it uses. States that include the same rules share most of their rows. A row is named by its first cell.
 */
export class Table implements Automaton {
  cells = new Int32Array(0);
  /** Only those that traces have asked for. */
  readonly histories: number[] = [0];
  /** For each cell of the rows that have been traced, where its history starts. */
  private historyAt = new Int32Array(0);
  private lastTraced = 0;
  private readonly automata = new Map<string, Nfa>();
  /** The automata that have a number, from 1 up, and their numbers by their ends. */
  private readonly numbered: Nfa[] = [];
  private readonly numbers = new Map<NfaNode | undefined, number>();
  private readonly entries = new Map<string, number>();
  private readonly rows: Row[] = [];
  private readonly rowsByKey = new Map<string, number>();
  private readonly recentSteps = new Map<number, WideStep>();
  private recentStepsPaid = 0;

  constructor() {
    // This row stays unknown, and so serves for a state that has none yet.
    this.addRow([], EDGE, 0);
  }

  get rowCount(): number {
    return this.rows.length;
  }

  /** How many numbers the history of a step has, given the cell that it led to. */
  historyLength(cell: number): number {
    return 2 + (cell > 0 ? 2 * this.rows[cell / WIDTH].threads.length : 0);
  }

  /** The automaton of the rule at a place. All the grammars that use this table have the same pattern there. */
  automaton(place: string, build: () => Nfa): Nfa {
    if (!this.automata.has(place)) this.automata.set(place, build());
    return this.automata.get(place) as Nfa;
  }

  /** The number by which results name an automaton's rule. */
  numberOf(nfa: Nfa): number {
    if (!this.numbers.has(nfa.accept)) this.numbers.set(nfa.accept, this.numbered.push(nfa));
    return this.numbers.get(nfa.accept) as number;
  }

  /** A row that takes the character before a token, and leads to where the rules of these numbers start. */
  enter(numbers: readonly number[]): number {
    const key = numbers.join();
    if (!this.entries.has(key)) {
      this.entries.set(key, this.addRow([afterAnything(numbers.map((number) => this.numbered[number - 1]))], EDGE, 0));
      compiled.spend(ENTRY_BYTES * numbers.length);
    }
    return this.entries.get(key) as number;
  }

  /** Works out a cell that is unknown, with those of all the characters that would fare alike. */
  learn(row: number, code: number): number {
    if (code >= WIDE) return this.wideStep(row, code).cell;
    const step = this.step(row, code);
    const cell = this.cellFor(row, code, step);
    fill(this.cells, row, step.alike, cell);
    return cell;
  }

  history(row: number, code: number): number {
    if (code >= WIDE) return this.wideStep(row, code).history;
    const traced = this.cells[row + TRACED] || this.startTracing(row);
    const index = traced + columnOf(code);
    if (this.historyAt[index] === 0) {
      const { step, history } = this.recordedStep(row, code);
      fill(this.historyAt, traced, step.alike, history);
    }
    return this.historyAt[index];
  }

  private startTracing(row: number): number {
    this.lastTraced += WIDTH;
    if (this.lastTraced >= this.historyAt.length) this.historyAt = grown(this.historyAt);
    this.cells[row + TRACED] = this.lastTraced;
    return this.lastTraced;
  }

  private step(row: number, code: number, history?: number[]): Step {
    const { threads, before } = this.rows[row / WIDTH];
    return takeStep(threads, before, code, history);
  }

  /** A step, with where its history has been put in `histories`. */
  private recordedStep(row: number, code: number): { step: Step; history: number } {
    const pairs = [0, 0];
    const step = this.step(row, code, pairs);
    compiled.spend(12 * pairs.length);
    return { step, history: this.histories.push(...pairs) - pairs.length };
  }

  private wideStep(row: number, code: number): WideStep {
    const key = code * MAX_ROWS + row / WIDTH;
    const { recentSteps } = this;
    const recent = recentSteps.get(key);
    if (recent) return recent;
    if (recentSteps.size === MOST_RECENT_STEPS) recentSteps.clear();
    const step = this.findWideStep(row, code);
    recentSteps.set(key, step);
    if (recentSteps.size > this.recentStepsPaid) {
      this.recentStepsPaid++;
      compiled.spend(ENTRY_BYTES);
    }
    return step;
  }

  private findWideStep(row: number, code: number): WideStep {
    const from = this.rows[row / WIDTH];
    const known = from.wide?.find((each) => fits(each, code));
    if (known) return known;
    const { step, history } = this.recordedStep(row, code);
    const made = { code, doubts: step.doubts.slice(), cell: this.cellFor(row, code, step), history };
    from.wide = (from.wide ?? []).concat(made);
    compiled.spend(WIDE_STEP_BYTES + 8 * made.doubts.length);
    if (code <= 0xffff && step.doubts.length === 0) this.cells[row + WIDE] = made.cell;
    return made;
  }

  private cellFor(row: number, code: number, { threads, accepted, key }: Step): number {
    const result = (this.numbers.get(accepted) ?? 0) << RULE_SHIFT || this.cells[row + FALLBACK];
    if (threads.length === 0) return result ? -result : DEAD_END;
    const width = code > 0xffff ? 2 : 1;
    const fallback = result && (result & BACK_MASK) + width <= FURTHEST_BACK ? result + width : 0;
    const name = key + fallback;
    let next = this.rowsByKey.get(name);
    if (next === undefined) {
      next = this.addRow(threads.slice(), code, fallback);
      this.rowsByKey.set(name, next);
      compiled.spend(name.length);
    }
    return next;
  }

  private addRow(threads: NfaNode[], before: number, fallback: number): number {
    const { cells, rows } = this;
    if (rows.length === MAX_ROWS) throw new LimitError("The lexer's patterns need too large a table.");
    const row = rows.length * WIDTH;
    if (row === cells.length) this.cells = grown(cells);
    compiled.spend(ROW_BYTES + 8 * threads.length);
    rows.push({ threads, before, wide: undefined });
    this.cells[row + FALLBACK] = fallback;
    return row;
  }
}
