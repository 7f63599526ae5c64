import { compiled } from '../budget.js';
import { ANYTHING, type CharacterSet, intersection } from './characters.js';
import type { NfaNode, Path, Paths } from './nfa.js';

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
