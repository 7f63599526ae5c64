import { forgetText } from '@fencelight/core';
import { findCode, type Highlighter } from '@fencelight/fence';
import type { Block } from '@fencelight/fence/block';
import type { Problem } from '@fencelight/fence/diagnostic';
import { HastSink } from '@fencelight/fence/render/hast-sink';
import type { Element, ElementContent } from 'hast';
import { GrowingBlock } from './block.js';
import type { Drawer, Drawn } from './drawer.js';

const lengthOf = (node: ElementContent): number =>
  node.type === 'element' ? node.children.reduce((sum, child) => sum + lengthOf(child), 0) : node.value.length;

/** The trees that `fenceToHast` gives as a fence grows. The nodes before a change are those of the last tree. */
export class GrowingTree implements Drawer {
  private readonly block: GrowingBlock;
  /** The children of `code`, and the length of their text. */
  private nodes: ElementContent[] = [];
  private length = 0;

  constructor(readonly planner: Highlighter) {
    this.block = new GrowingBlock(planner);
  }

  draw(code: string, info: string, isGrowing: boolean): Drawn {
    const problems: Problem[] = [];
    try {
      const rendered = this.planner.render(code, info, undefined, {
        lex: (body, plan) => this.block.lex(body, plan, isGrowing),
        report: (problem) => problems.push(problem),
      });
      // A tree that a plugin has seen is whole, and may differ anywhere.
      return { tree: rendered && (rendered.tree ?? this.write(rendered.block)), problems };
    } finally {
      forgetText();
    }
  }

  private write(block: Block): Element {
    const { nodes } = this;
    const changed = this.block.show(block);
    let kept = nodes.length;
    let from = this.length;
    // The node that ends at the change may go on, as may the last. A line is written with its newline.
    const isOpen = ({ tagName }: Partial<Element>): boolean =>
      from >= changed || kept === nodes.length || (block.lines !== undefined && tagName === 'span');
    while (kept > 0 && isOpen(nodes[kept - 1] as Element)) from -= lengthOf(nodes[--kept]);

    const sink = new HastSink();
    this.planner.write(sink, block, from);
    const code = findCode(sink.root) as Element;
    this.length = from + lengthOf(code);
    this.nodes = code.children = nodes.slice(0, kept).concat(code.children);
    return sink.root;
  }
}
