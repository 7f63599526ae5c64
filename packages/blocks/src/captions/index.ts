import type { Plugin } from '@fencelight/fence';
import { element, printable } from '../hast.js';

/** `caption="…"` under the block. */
export const captions: Plugin = {
  name: 'captions',
  when: (fence) => Boolean(fence.attribute('caption')),
  block(block, fence) {
    const text = printable(fence.attribute('caption') as string);
    block.children.push(element('div', { className: ['highlight-caption'], dir: 'auto' }, text));
  },
};
