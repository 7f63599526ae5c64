// The build fills a grammar's whole table, and packs it.
import { EDGE, STOP, WIDE } from '../engine/codes.js';
import type { Grammar, State } from '../engine/compile.js';
import { FALLBACK, RULE_SHIFT, UNKNOWN, WIDTH } from '../engine/table.js';
import { FIRST_WIDE_SYMBOL, type Packed } from './format.js';

export const statesOf = (grammar: Grammar): State[] => Object.keys(grammar.states).map((name) => grammar.state(name));

function enterAll(grammar: Grammar): Packed['entries'] {
  const entries: Record<string, number[]> = {};
  for (const state of statesOf(grammar)) {
    const row = state.enter();
    const numbers = state.rules.map((rule) => grammar.rules.indexOf(rule));
    entries[state.name] = [row / WIDTH, ...state.rules.map(({ nfa }, i) => 2 * numbers[i] + Number(nfa.looksAhead))];
    state.rules.forEach((rule, i) => {
      if (!rule.exact)
        throw new Error(`/${rule.pattern.source}/ of ${grammar.name} needs RegExp, so no table can hold it.`);
      if (rule.guard) entries[`${state.name} ${numbers[i]}`] = [state.enterAfter(rule) / WIDTH];
    });
  }
  return entries;
}

/** Each row's cell for each code. */
function fillAll({ lazyTable: table }: Grammar, codes: readonly number[]): Int32Array[] {
  const rows = [new Int32Array(codes.length)];
  for (let row = WIDTH; row < table.rowCount * WIDTH; row += WIDTH) {
    const cellFor = (code: number, symbol: number): number =>
      (code <= 0xffff && table.cells[row + (symbol < FIRST_WIDE_SYMBOL ? symbol : WIDE)]) || table.learn(row, code);
    rows.push(Int32Array.from(codes, cellFor));
  }
  return rows;
}

/** Only a scan that may end in a rule with groups or a lookahead is ever traced. */
function findTraced({ rules, lazyTable: table }: Grammar, rows: readonly Int32Array[]): boolean[] {
  const needsTrace = (result: number): boolean => rules[result >> RULE_SHIFT]?.plain === false;
  const traced = rows.map(() => false);
  const sources = rows.map((): number[] => []);
  const found: number[] = [];
  rows.forEach((cells, index) => {
    for (const cell of new Set(cells)) {
      if (cell > 0) sources[cell / WIDTH].push(index);
      if (needsTrace(cell > 0 ? table.cells[cell + FALLBACK] : -cell)) found.push(index);
    }
  });
  for (const index of found) {
    if (!traced[index]) for (const source of sources[index]) found.push(source);
    traced[index] = true;
  }
  return traced;
}

/** Numbers distinct keys from 0 up. */
function numberFor<Key>(numbers: Map<Key, number>, key: Key): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}

/** `examples` has one character of each kind beyond ASCII. */
export function pack(grammar: Grammar, examples: readonly number[]): Packed {
  const table = grammar.lazyTable;
  const entries = enterAll(grammar);
  const codes = [...Array(WIDE).keys(), examples[0], EDGE, ...examples];
  const cells = fillAll(grammar, codes);
  const traced = findTraced(grammar, cells);

  const histories = [0, 0];
  const historyStarts = new Map<string, number>();
  const moved = new Map<number, number>();
  function historyAt(row: number, code: number, cell: number): number {
    const from = table.history(row, code);
    if (!moved.has(from)) {
      const history = table.histories.slice(from, from + table.historyLength(cell));
      if (!historyStarts.has(`${history}`))
        historyStarts.set(`${history}`, histories.push(...history) - history.length);
      moved.set(from, (historyStarts.get(`${history}`) as number) / 2);
    }
    return moved.get(from) as number;
  }

  const rows: number[] = [];
  const shapes = new Map<string, number>();
  const starts = cells.map((own, index) => {
    const row = index * WIDTH;
    const outcomes = new Map<number, number>();
    const shape = codes.map((code, symbol) => {
      // The one column for all characters beyond ASCII holds a cell only where they all fare alike.
      const isUnsure = symbol === WIDE && codes.some((each, i) => i > STOP && each <= 0xffff && own[i] !== own[WIDE]);
      const cell = isUnsure ? UNKNOWN : own[symbol];
      const history = traced[index] && symbol !== WIDE ? historyAt(row, code, cell) : 0;
      const packed = cell < 0 ? 1 - 2 * cell : (2 * cell) / WIDTH;
      if (Math.max(packed, history) > 0xffff) throw new Error(`The table of ${grammar.name} is too large to store.`);
      return numberFor(outcomes, (packed << 16) | history);
    });
    const start = rows.length;
    rows.push(numberFor(shapes, String.fromCharCode(...shape)), table.cells[row + FALLBACK]);
    for (const outcome of outcomes.keys()) rows.push(outcome >>> 16, outcome & 0xffff);
    return start;
  });

  const columns = new Map<string, number>();
  const wholeShapes = [...shapes.keys()];
  const classes = codes.map((_, symbol) => numberFor(columns, wholeShapes.map((shape) => shape[symbol]).join('')));
  if (columns.size > 0xff) throw new Error(`${grammar.name} tells too many characters apart.`);
  return {
    entries,
    histories: Int32Array.from(histories),
    starts: Int32Array.from(starts),
    rows: Uint16Array.from(rows),
    classes: Uint8Array.from(classes),
    shapes: Uint8Array.from(wholeShapes.flatMap((_, i) => [...columns.keys()].map((column) => column.charCodeAt(i)))),
    classCount: columns.size,
  };
}
