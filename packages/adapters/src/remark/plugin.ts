import {
  findGroups,
  type Highlighter,
  type HostList,
  makePage,
  nest,
  type Place,
  placeInFile,
  withoutMarkers,
} from '@fencelight/fence';
import type { Code, Nodes, Root } from 'mdast';
import type { VFile } from 'vfile';
import { frame, isSpokenFor, standingFor } from './frame.js';
import { groupNode, hostList, infoOf, siblingAt } from './neighbours.js';

export function highlightTree(highlighter: Highlighter, tree: Root, file: VFile): undefined {
  const markdown = highlighter.settings.inlineCode ? String(file) : '';
  const page = makePage(file.path, file.data);
  const placeOf = (node: Code, list?: HostList): Place => placeInFile(file, node.position, page, list);

  // unist-util-visit seeks each node among its siblings, which is quadratic on a long page.
  function walk(parent: { children: Nodes[] }): void {
    const nodes = parent.children;
    const groups = findGroups(highlighter, nodes.length, (i) => siblingAt(nodes, i, placeOf));
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (isSpokenFor(node)) continue;
      if (node.type === 'code') {
        const list = hostList(nodes[i + 1]);
        nodes[i] =
          frame(node, (code) => highlighter.toHast(`${code.value}\n`, infoOf(code), placeOf(code, list))) ?? node;
      } else if (node.type === 'inlineCode') {
        const element = highlighter.inlineToHast(node.value, placeInFile(file, node.position));
        if (element) node.data = standingFor(element, node);
      } else if (markdown && 'alt' in node && node.alt) {
        node.alt = withoutMarkers(highlighter, node.alt, markdown, node.position);
      } else if ('children' in node) walk(node);
    }
    if (groups.length > 0) parent.children = nest(nodes, groups, groupNode);
  }

  walk({ children: [tree] });
}
