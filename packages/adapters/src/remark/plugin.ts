import { type Highlighter, placeInFile, withoutMarkers } from '@fencelight/fence';
import type { Element } from 'hast';
import type { Code, Nodes, Root } from 'mdast';
import type { VFile } from 'vfile';
import { frame, isSpokenFor, standingFor } from './frame.js';

export function highlightTree(highlighter: Highlighter, tree: Root, file: VFile): undefined {
  const markdown = highlighter.settings.inlineCode ? String(file) : '';

  function highlight({ lang, meta, value, position }: Code): Element | undefined {
    // remark cuts the info string at its first blank, even inside parentheses.
    const info = [lang, meta].filter(Boolean).join(' ');
    return highlighter.toHast(`${value}\n`, info, placeInFile(file, position));
  }

  // unist-util-visit seeks each node among its siblings, which is quadratic on a long page.
  function walk(nodes: Nodes[]): void {
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (isSpokenFor(node)) continue;
      if (node.type === 'code') nodes[i] = frame(node, highlight) ?? node;
      else if (node.type === 'inlineCode') {
        const element = highlighter.inlineToHast(node.value, placeInFile(file, node.position));
        if (element) node.data = standingFor(element, node);
      } else if (markdown && 'alt' in node && node.alt) {
        node.alt = withoutMarkers(highlighter, node.alt, markdown, node.position);
      } else if ('children' in node) walk(node.children);
    }
  }

  walk([tree]);
}
