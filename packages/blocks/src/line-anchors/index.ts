import type { Fence, Plugin } from '@fencelight/fence';
import { element } from '../hast.js';

const blockIds = new WeakMap<Fence, string>();

/** Gives each line of a numbered block an id, and links its number to it. */
export const lineAnchors: Plugin = {
  name: 'lineAnchors',
  when: (fence) => fence.numbered,
  line(line, { fence, line: place, number }) {
    // Made of the code, so that a link outlives changes to the rest of the page.
    if (place === 1) blockIds.set(fence, fence.page.id(fence.code));
    const id = `${blockIds.get(fence)}-L${number}`;
    line.properties.id = id;
    // A block is one stop for the Tab key, and the arrow keys go on from there.
    const tabIndex = place === 1 ? 0 : -1;
    line.children.unshift(
      element('a', { className: ['line-link'], href: `#${id}`, ariaLabel: `Line ${number}`, tabIndex }),
    );
  },
};
