import type { Fence } from '@fencelight/fence';
import type { ElementContent } from 'hast';
import { addClassToHast, element, textOf } from './hast.js';
import type { Context, ShikiOptions, ShikiToken } from './transformer.js';

function tokensByLine(nodes: ElementContent[]): ShikiToken[][] {
  const lines: ShikiToken[][] = [[]];
  let offset = 0;
  for (const node of nodes) {
    const origin = { properties: node.type === 'element' ? node.properties : {}, wrappers: [] };
    for (const content of textOf(node).match(/\n|[^\n]+/g) ?? []) {
      if (content === '\n') lines.push([]);
      else lines[lines.length - 1].push({ content, offset, origin });
      offset += content.length;
    }
  }
  return lines;
}

/** What a transformer highlights on its own, such as the type in a popup, is lexed by us too. */
export function makeContext(fence: Fence, options: ShikiOptions, source: string): Context {
  return {
    meta: {},
    options,
    source,
    structure: 'classic',
    addClassToHast,
    codeToHast(code, { lang, structure }) {
      const nodes = fence.highlight(code, lang);
      const children = structure === 'inline' ? nodes : [element('pre', {}, [element('code', {}, nodes)])];
      return { type: 'root', children };
    },
    codeToTokens: (code, { lang }) => ({ tokens: tokensByLine(fence.highlight(code, lang)) }),
  };
}
