import { compiled } from '../budget.js';
import { ANYTHING, type CharacterSet, intersection } from './characters.js';
import type { NfaNode } from './nfa.js';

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

const PATHS_BYTES = 140;
const PATH_BYTES = 80;

let count = 0;
const NONE: never[] = [];

/** `passed` has the forks that were reached without a condition: no later way through them can add anything. */
function follow(
  node: NfaNode,
  ahead: CharacterSet,
  behind: CharacterSet,
  slots: number,
  list: Path[],
  passed: NfaNode[],
): void {
  const { kind, next } = node;
  const set = kind === 'behind' ? ahead : intersection(ahead, node.set);
  if (kind === 'take') list.push({ set, behind, slots, takes: true, target: next[0] });
  else if (kind === 'accept') list.push({ set, behind, slots, takes: false, target: node });
  else if (!passed.includes(node)) {
    if (ahead === ANYTHING && behind === ANYTHING) passed.push(node);
    const before = kind === 'behind' ? intersection(behind, node.set) : behind;
    for (let i = 0; i < next.length; i++) follow(next[i], set, before, slots | node.slots, list, passed);
  }
}

export function listPaths(from: NfaNode): Paths {
  const list: Path[] = [];
  follow(from, ANYTHING, ANYTHING, 0, list, []);
  let lookbehinds: CharacterSet[] = NONE;
  for (let i = 0; i < list.length; i++) {
    const { behind } = list[i];
    if (behind !== ANYTHING && !lookbehinds.includes(behind)) lookbehinds = [...lookbehinds, behind];
  }
  compiled.spend(PATHS_BYTES + PATH_BYTES * list.length);
  // A copy has no room to spare.
  from.paths = { list: list.slice(), lookbehinds, name: `${count++},` };
  return from.paths;
}
