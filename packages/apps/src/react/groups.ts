import type { ElementContent } from 'hast';

/** A node, or text, which is told from other text by its value. */
export type Part = ElementContent | string;

const LINES = 100;

/** The children of `code`, cut after each hundred lines. A newline inside an element is not counted. */
export function inGroups(nodes: readonly ElementContent[]): Part[][] {
  let group: Part[] = [];
  const groups = [group];
  let lines = 0;
  for (const node of nodes) {
    if (node.type !== 'text') {
      group.push(node);
      continue;
    }
    const { value } = node;
    let from = 0;
    for (let end = value.indexOf('\n') + 1; end > 0; end = value.indexOf('\n', end) + 1) {
      if (++lines % LINES !== 0) continue;
      group.push(value.slice(from, end));
      group = [];
      groups.push(group);
      from = end;
    }
    if (from < value.length) group.push(value.slice(from));
  }
  return groups.filter(({ length }) => length > 0);
}
