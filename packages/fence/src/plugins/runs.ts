// The stage `group`, for any host whose nodes stand in a row.
import type { Element } from 'hast';
import type { Place } from '../diagnostic.js';
import type { Highlighter } from '../highlighter.js';
import { Draft } from './draft.js';
import type { Run } from './plugin.js';

/** A fence among its siblings. */
export interface Sibling {
  readonly code: string;
  readonly info: string;
  readonly place: Place;
  /** The index of the last node of the list after it, or else its own. */
  readonly end: number;
  /** The index of the first node after that which is not blank. */
  readonly next: number;
}

/** An element to be put around the nodes from one index to another. */
export interface Group {
  readonly from: number;
  readonly to: number;
  readonly element: Element;
}

function groupRun(highlighter: Highlighter, run: Map<number, Sibling>): Group[] {
  const drafts = [...run.values()].map(({ code, info, place }) => new Draft(highlighter, code, info, place));
  const indices = new Map<unknown, number>();
  for (const [i, [at, { end }]] of [...run].entries()) indices.set(drafts[i], at).set(drafts[i].list ?? drafts, end);
  const groups: Group[] = [];
  const wrap: Run['wrap'] = (first, last, element) => {
    const [from = 1, to = -1] = [indices.get(first), indices.get(last)];
    if (!indices.has(first) || from > to || element?.type !== 'element')
      throw new TypeError('wrap takes two fences of the run, in order, and an element.');
    groups.push({ from, to, element });
  };
  for (const plugin of highlighter.plugins) {
    const before = groups.length;
    try {
      plugin.group?.({ fences: drafts, wrap });
    } catch (error) {
      groups.length = before;
      drafts[0].running = plugin;
      const { code, message } = drafts[0].failure(error);
      drafts[0].report(code, message);
    }
  }
  for (const { problems = [], place } of drafts) for (const problem of problems) highlighter.report(problem, place);
  return groups;
}

/** The groups that plugins make among `count` nodes, in the order that they open. */
export function findGroups(
  highlighter: Highlighter,
  count: number,
  fenceAt: (index: number) => Sibling | undefined,
): Group[] {
  if (!highlighter.hasGroups) return [];
  const groups: Group[][] = [];
  const seen = new Set<number>();
  for (let first = 0; first < count; first++) {
    let fence = seen.has(first) ? undefined : fenceAt(first);
    if (!fence) continue;
    const run = new Map<number, Sibling>();
    for (let at = first; fence; fence = at < count ? fenceAt(at) : undefined) {
      run.set(at, fence);
      seen.add(at);
      at = fence.next;
    }
    groups.push(groupRun(highlighter, run).reverse());
  }
  return groups.flat().sort((a, b) => a.from - b.from || b.to - a.to);
}

/** The nodes, with what `make` gives in the place of each group. A group that crosses the end of another ends there. */
export function nest<Node>(
  nodes: readonly Node[],
  groups: readonly Group[],
  make: (element: Element, inside: Node[]) => Node[],
): Node[] {
  let at = 0;
  let next = 0;
  function takeUpTo(last: number): Node[] {
    const taken: Node[] = [];
    while (at <= last) {
      const group = groups[next];
      if (group?.from === at) {
        next++;
        for (const node of make(group.element, takeUpTo(Math.min(group.to, last)))) taken.push(node);
      } else taken.push(nodes[at++]);
    }
    return taken;
  }
  return takeUpTo(nodes.length - 1);
}
