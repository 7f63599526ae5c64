import { compiled } from '../budget.js';
import type { Pattern } from '../grammar/patterns.js';
import { ANYTHING, type CharacterSet, complement, union } from './characters.js';
import { parse, type Syntax } from './syntax.js';

/** Slot 1 is where the match ends, if a lookahead runs on past it. Group n has slots 2n and 2n + 1. */
export const END_SLOT = 1;
const MAX_GROUPS = 14;
const MOST_COPIES = 128;
const NODE_BYTES = 150;

export interface NfaNode {
  readonly kind: 'take' | 'ahead' | 'behind' | 'fork' | 'accept';
  /** Where to go on, in order of preference. */
  readonly next: NfaNode[];
  readonly set: CharacterSet;
  /** The slots that passing here sets, as bits. */
  readonly slots: number;
  /** The last step that led here. */
  visit: number;
  paths: Paths | undefined;
}

/** One way from a node to the next character taken, or to the end of the pattern, with all that it asks on the way. */
export interface Path {
  /** What the next character must be. */
  readonly set: CharacterSet;
  /** What the character before must be. */
  readonly behind: CharacterSet;
  /** The slots that it passes, as bits. */
  readonly slots: number;
  /** False where the pattern ends before the character. */
  readonly takes: boolean;
  readonly target: NfaNode;
}

/** A node's ways on. They are listed once, so that each step through it is a plain loop. */
export interface Paths {
  /** In order of preference. */
  readonly list: Path[];
  /** What they ask of the character before. */
  readonly lookbehinds: CharacterSet[];
  readonly name: string;
}

/** One pattern as an automaton. */
export interface Nfa {
  readonly start: NfaNode;
  readonly accept: NfaNode;
  /** False where the automaton can only say that the pattern may match, and RegExp must decide. */
  readonly exact: boolean;
  /** Whether the automaton runs on past the end of the match. */
  readonly looksAhead: boolean;
}

function node(kind: NfaNode['kind'], next: NfaNode[], set = ANYTHING, slots = 0): NfaNode {
  compiled.spend(NODE_BYTES + 8 * next.length);
  return { kind, next, set, slots, visit: 0, paths: undefined };
}

/** Takes any character, or the edge of the text, and then tries the patterns in order. */
export function afterAnything(patterns: readonly Nfa[]): NfaNode {
  const starts = patterns.map(({ start }) => start);
  return node('take', [node('fork', starts)]);
}

function mayBeEmpty(tree: Syntax): boolean {
  if (tree.kind === 'sequence') return tree.items.every(mayBeEmpty);
  if (tree.kind === 'choice') return tree.items.some(mayBeEmpty);
  if (tree.kind === 'repeat') return tree.min === 0 || mayBeEmpty(tree.body);
  return tree.kind === 'group' ? mayBeEmpty(tree.body) : tree.kind !== 'character';
}

/** The set that a lookaround asks for, if it looks at one character only, as in `(?=\s|$)`. */
function neighbourSet(tree: Syntax, behind: boolean): CharacterSet | undefined {
  if (tree.kind === 'character') return tree.set;
  if (tree.kind === 'look' && tree.behind === behind) {
    const set = neighbourSet(tree.body, behind);
    return set && tree.negated ? complement(set) : set;
  }
  if (tree.kind !== 'choice') return undefined;
  return tree.items.map((item) => neighbourSet(item, behind)).reduce((a, b) => a && b && union(a, b));
}

/** Thompson's construction, back to front. Forks keep RegExp's order of preference. */
export function buildNfa(pattern: Pattern, keepsGroups: boolean): Nfa {
  const accept = node('accept', []);
  let exact = true;
  let looksAhead = false;
  let openLoops = 0;
  let openLookaheads = 0;

  function giveUp(): NfaNode {
    exact = false;
    return accept;
  }

  const tag = (slot: number, next: NfaNode): NfaNode => node('fork', [next], ANYTHING, 1 << slot);

  function repeat({ body, min, max, lazy }: Syntax & { kind: 'repeat' }, next: NfaNode): NfaNode {
    if ((max > 1 && mayBeEmpty(body)) || (max === Infinity ? min : max) > MOST_COPIES) return giveUp();
    let first = next;
    if (max > 1) openLoops++;
    for (let i = max === Infinity ? 1 : max - min; i > 0; i--) {
      const fork = node('fork', [next, next]);
      fork.next[+lazy] = build(body, max === Infinity ? fork : first);
      first = fork;
    }
    // A loop's own body serves as the last of the copies that must match.
    for (let i = 0; i < min; i++) first = i === 0 && max === Infinity ? first.next[+lazy] : build(body, first);
    if (max > 1) openLoops--;
    return first;
  }

  function look(tree: Syntax & { kind: 'look' }, next: NfaNode): NfaNode {
    const set = neighbourSet(tree, tree.behind);
    if (set) return node(tree.behind ? 'behind' : 'ahead', [next], set);
    if (tree.behind || tree.negated || next !== accept) return giveUp();
    looksAhead = true;
    openLookaheads++;
    const body = build(tree.body, accept);
    return --openLookaheads > 0 ? body : tag(END_SLOT, body);
  }

  function build(tree: Syntax, next: NfaNode): NfaNode {
    switch (tree.kind) {
      case 'character':
        return node('take', [next], tree.set);
      case 'sequence':
        return tree.items.reduceRight((rest, item) => build(item, rest), next);
      case 'choice':
        return node(
          'fork',
          tree.items.map((item) => build(item, next)),
        );
      case 'repeat':
        return repeat(tree, next);
      case 'look':
        return look(tree, next);
      case 'group':
        if (!keepsGroups) return build(tree.body, next);
        if (openLoops > 0 || tree.index > MAX_GROUPS) return giveUp();
        return tag(2 * tree.index, build(tree.body, tag(2 * tree.index + 1, next)));
      default:
        return giveUp();
    }
  }

  const start = build(parse(pattern), accept);
  return { start, accept, exact, looksAhead };
}
