// rehype-pretty-code's `/word/#v` and `{1}#a`, by which a site gives marks colours of their own.
import { readItems } from '@fencelight/fence/info/items';
import { parseRanges } from '@fencelight/fence/info/presentation';
import { Allowance, findWord } from '@fencelight/fence/marks/words';
import type { ElementContent } from 'hast';
import type { Reader } from './reader.js';

function nameMarks(nodes: ElementContent[], id: string): ElementContent[] {
  for (const node of nodes) if (node.type === 'element' && node.tagName === 'mark') node.properties.dataCharsId = id;
  return nodes;
}

export const wordIds: Reader = (fence) => {
  // One for all the words, so that they find no more than a block may have.
  const allowance = new Allowance(fence.code.length);
  for (const { value, suffix, id } of readItems(fence.meta, false)) {
    if (!id) continue;
    const word = {
      text: value,
      kind: 'mark',
      slashed: true,
      occurrences: suffix ? parseRanges(suffix) : undefined,
    } as const;
    allowance.read(fence.code.length);
    for (const [start, end] of findWord(fence.code, word, allowance))
      fence.wrap(start, end, (nodes) => nameMarks(nodes, id));
  }
};

export const lineIds: Reader = (fence) => {
  const named = readItems(fence.meta, false).flatMap(({ form, value }, i, items) => {
    const id = /^#([\w-]+)$/.exec(items[i + 1]?.value ?? '')?.[1];
    return form === 'braces' && id ? (parseRanges(value) ?? []).map((range) => ({ id, range })) : [];
  });
  return ({ properties }, { sourceLine }) => {
    const found = named.findLast(({ range }) => range[0] <= sourceLine && sourceLine <= range[1]);
    if (found) properties.dataHighlightedLineId = found.id;
  };
};
