import type { Lexed } from '@fencelight/core';
import type { Element, ElementContent, Text } from 'hast';
import { type Attributes, classesByType, classLists, type Sink } from './sink.js';

// Each literal below holds no other, since code that is not yet optimized makes nested ones slowly.
const textNode = (value: string): Text => ({ type: 'text', value });

function element(tagName: string, properties: Attributes, children: ElementContent[]): Element {
  return { type: 'element', tagName, properties, children };
}

function span(classes: readonly string[], text: Text): Element {
  const className = classes.length === 1 ? [classes[0]] : classes.slice();
  return element('span', { className }, [text]);
}

/** Builds a HAST tree. */
export class HastSink implements Sink {
  private parent = element('', {}, []);
  private readonly outer: Element[] = [];

  get root(): Element {
    return this.parent.children[0] as Element;
  }

  open(tagName: string, properties: Attributes): void {
    const child = element(tagName, properties, []);
    this.add(child);
    this.outer.push(this.parent);
    this.parent = child;
  }

  close(): void {
    this.parent = this.outer.pop() as Element;
  }

  text(text: string, start: number, end: number): void {
    if (start < end) this.add(textNode(text.slice(start, end)));
  }

  tokens({ text, tokens }: Lexed, start: number, end: number): void {
    if (start >= end) return;
    const classes = classesByType();
    const { cells } = tokens;
    const first = tokens.indexAt(start);
    const stop = end === text.length ? tokens.size : tokens.indexAt(end - 1) + 2;
    const nodes: ElementContent[] = new Array((stop - first) >> 1);
    let count = 0;
    for (let i = first, from = start; from < end; i += 2) {
      const id = classes[cells[i]];
      while (cells[i + 1] < end && classes[cells[i + 2]] === id) i += 2;
      const to = Math.min(cells[i + 1], end);
      const node = textNode(text.slice(from, to));
      nodes[count++] = id === 0 ? node : span(classLists[id], node);
      from = to;
    }
    if (count < nodes.length) nodes.length = count;
    if (this.parent.children.length === 0) this.parent.children = nodes;
    else for (const node of nodes) this.add(node);
  }

  private add(node: ElementContent): void {
    const { parent } = this;
    const last = parent.children.at(-1);
    // A first `push` would make room for sixteen more.
    if (last === undefined) parent.children = [node];
    else if (last.type === 'text' && node.type === 'text') last.value += node.value;
    else parent.children.push(node);
  }
}
