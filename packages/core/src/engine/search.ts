// Finds a pattern anywhere in a text. The pattern may be a stranger's, so no table is built, as one could grow
// exponentially. The automaton is walked in order of preference, and no fork is tried twice at one place, not even
// for a later match: the work is at most the automaton's size for each character.
import { compiled } from '../budget.js';
import { Cache } from '../cache.js';
import { has } from './characters.js';
import { EDGE } from './codes.js';
import { toRegExp } from './dialect.js';
import { buildNfa, END_SLOT, type NfaNode } from './nfa.js';
import { parse, type Syntax } from './syntax.js';

const MOST_NODES = 1000;
const FORK_BYTES = 50;

// What things cost, in steps. Memory is charged too, so the caller's allowance bounds both.
const NODE_STEPS = 100;
const UNICODE_CLASS_STEPS = 50_000;
const CHOICE_STEPS = 4;

export interface Search {
  readonly start: NfaNode;
  /** A number for each node that has a choice of ways on. */
  readonly forks: ReadonlyMap<NfaNode, number>;
  /** What it took to compile, in steps. */
  readonly cost: number;
}

/** Is told of work as it is done, and throws to end the search. */
export type Meter = (steps: number) => void;

/** No fewer than the nodes of the tree's automaton. Nested counts multiply, so this is asked before building. */
function sizeOf(tree: Syntax): number {
  if ('items' in tree) return tree.items.reduce((sum, item) => sum + sizeOf(item), 1);
  if (tree.kind === 'repeat') return (1 + sizeOf(tree.body)) * Math.max(tree.max < Infinity ? tree.max : tree.min, 1);
  return 'body' in tree ? 2 + sizeOf(tree.body) : 1;
}

function compile(source: string): Search | undefined {
  const pattern = { source, flags: '' };
  const size = sizeOf(parse(pattern));
  const nfa = size <= MOST_NODES ? buildNfa(pattern, true) : undefined;
  if (!nfa?.exact) return undefined;
  const nodes = new Set([nfa.start]);
  const forks = new Map<NfaNode, number>();
  for (const node of nodes) {
    if (node.next.length > 1) forks.set(node, forks.size);
    for (const next of node.next) nodes.add(next);
  }
  return { start: nfa.start, forks, cost: NODE_STEPS * size };
}

function isValid(source: string): boolean {
  try {
    toRegExp({ source, flags: '' }, '');
    return true;
  } catch {
    return false;
  }
}

const searches = new Cache<string, Search | false>(compiled);

/** Undefined for a pattern that only RegExp can match, or that is too large. The charge is the same if it is cached. */
export function compileSearch(source: string, meter: Meter): Search | undefined {
  meter(UNICODE_CLASS_STEPS * (source.match(/\\p/gi)?.length ?? 0));
  let search = searches.get(source);
  if (search === undefined) {
    search = (isValid(source) && compile(source)) || false;
    searches.keep(source, search, search ? FORK_BYTES * search.forks.size : 0);
  }
  meter(search ? search.cost : NODE_STEPS * MOST_NODES);
  return search || undefined;
}

const widthOf = (code: number): number => (code > 0xffff ? 2 : 1);
const codeAt = (text: string, at: number): number => text.codePointAt(at) ?? EDGE;
const codeBefore = (text: string, at: number): number => codeAt(text, at - widthOf(codeAt(text, at - 2)));

/** Each match, as `matchAll` finds them: its start and end, and then those of each group that took part. */
export function* findAll({ start, forks }: Search, text: string, meter: Meter): Generator<[number, number][]> {
  const bytesPerPlace = (forks.size + 7) >> 3;
  meter(bytesPerPlace * text.length);
  const tried = new Uint8Array(bytesPerPlace * (text.length + 1));
  const slots: (number | undefined)[] = [];
  /** In pairs: a node and the place to try it at, or a slot and the value to give back to it. */
  const pending: (NfaNode | number | undefined)[] = [];

  function isFirstTry(fork: NfaNode, at: number): boolean {
    const index = forks.get(fork) as number;
    const byte = bytesPerPlace * at + (index >> 3);
    const before = tried[byte];
    tried[byte] |= 1 << (index & 7);
    return tried[byte] !== before;
  }

  /** Follows first choices, and notes the others. Gives the place where the pattern ends, or -1. */
  function walk(first: NfaNode, from: number): number {
    for (let node = first, at = from; ; node = node.next[0]) {
      const { kind, next } = node;
      meter(1);
      if (kind === 'accept') return at;
      if (kind !== 'fork') {
        const code = kind === 'behind' ? codeBefore(text, at) : codeAt(text, at);
        if (!has(node.set, code) || (kind === 'take' && code === EDGE)) return -1;
        if (kind === 'take') at += widthOf(code);
      } else if (node.slots) {
        const slot = 31 - Math.clz32(node.slots);
        meter(CHOICE_STEPS);
        pending.push(slot, slots[slot]);
        slots[slot] = at;
      } else if (next.length > 1) {
        if (!isFirstTry(node, at)) return -1;
        meter(CHOICE_STEPS * (next.length - 1));
        for (let i = next.length - 1; i > 0; i--) pending.push(next[i], at);
      }
    }
  }

  function matchAt(from: number): number {
    let reached = walk(start, from);
    while (reached < 0 && pending.length > 0) {
      const value = pending.pop() as number;
      const target = pending.pop() as NfaNode | number;
      if (typeof target === 'number') slots[target] = value;
      else reached = walk(target, value);
    }
    return reached;
  }

  for (let from = 0; from <= text.length; ) {
    const reached = matchAt(from);
    const end = reached < 0 ? from : (slots[END_SLOT] ?? reached);
    if (reached >= 0) {
      const spans: [number, number][] = [[from, end]];
      for (let slot = 2; slot < slots.length; slot += 2)
        if (slots[slot] !== undefined) spans.push([slots[slot] as number, slots[slot + 1] as number]);
      yield spans;
      // The forks on the way to a match have not failed, and the next match may need those from its end on.
      meter(bytesPerPlace * (reached - end));
      tried.fill(0, bytesPerPlace * end, bytesPerPlace * (reached + 1));
      slots.length = pending.length = 0;
    }
    from = end > from ? end : from + widthOf(codeAt(text, from));
  }
}
