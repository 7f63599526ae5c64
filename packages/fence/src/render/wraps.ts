// The ranges that plugins wrap. Each is written as a stand-in element, which its wrapper replaces in the tree.
import type { Element, ElementContent } from 'hast';
import type { Sink } from './sink.js';

export interface Wrap {
  readonly start: number;
  readonly end: number;
  wrapper(nodes: ElementContent[]): ElementContent | ElementContent[];
}

export type WriteStretch = (start: number, end: number) => void;
export type Wrapping = (sink: Sink, write: WriteStretch) => WriteStretch;

const STAND_IN = 'wrap';

/** Adds the stand-ins to what `write` writes. Stretches must come in order. */
export function withWraps(sink: Sink, wraps: Wrap[], write: WriteStretch): WriteStretch {
  wraps.sort((a, b) => a.start - b.start || b.end - a.end);
  let open: number[] = [];
  let next = 0;
  const reopen = (from: number): void => {
    for (const index of open.slice(from)) sink.open(STAND_IN, { index });
  };
  const close = (from: number): void => {
    for (let i = from; i < open.length; i++) sink.close(STAND_IN);
  };
  return (start, end) => {
    open = open.filter((index) => wraps[index].end > start);
    reopen(0);
    for (let at = start; ; ) {
      const coming = wraps[next];
      const opensAt = coming && (coming.start < end || coming.end <= end) ? coming.start : Infinity;
      const to = open.reduce((least, index) => Math.min(least, wraps[index].end), Math.min(opensAt, end));
      if (to > at) write(at, to);
      at = Math.max(at, to);
      const ended = open.findIndex((index) => wraps[index].end <= at);
      if (ended >= 0) {
        close(ended);
        open = open.filter((index) => wraps[index].end > at);
        reopen(ended);
      } else if (opensAt <= at) reopen(open.push(next++) - 1);
      else break;
    }
    close(0);
  };
}

export function applyWraps(parent: Element, wraps: readonly Wrap[]): void {
  parent.children = parent.children.flatMap((child) => {
    if (child.type !== 'element') return child;
    applyWraps(child, wraps);
    if (child.tagName !== STAND_IN) return child;
    const nodes = [wraps[child.properties.index as number].wrapper(child.children)].flat();
    if (!nodes.every((node) => node?.type)) throw new TypeError('A wrapper must return a node or a list of nodes.');
    return nodes;
  });
}
