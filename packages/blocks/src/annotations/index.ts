import type { LexedFence, Plugin } from '@fencelight/fence';
import { element } from '../hast.js';
import { findMarkers, MARKER, type Marker } from './markers.js';

const MARKDOWN = ['markdown', 'mdx'];

function reportMissing(fence: LexedFence, { number }: Marker): void {
  const advice = fence.list
    ? `Add item ${number} to the list after the block.`
    : 'Put an ordered list right after the block.';
  fence.report('bad-annotation', `The annotation (${number}) has no item. ${advice}`);
}

/** `# (1)!` becomes a button that opens item 1 of the list after the block. The browser does that, with no script. */
export const annotations: Plugin = {
  name: 'annotations',
  when: ({ code }) => code.search(MARKER) >= 0,
  tokens(fence) {
    const { list } = fence;
    const markers = findMarkers(fence);
    const itemOf = ({ number }: Marker) => list?.items[number - list.start];
    const linked = markers.filter(itemOf);
    const missing = markers.find((marker) => !itemOf(marker) && (marker.isCertain || linked.length > 0));
    // A block of Markdown may show how an annotation is written, list and all.
    const isShown = !list && MARKDOWN.includes(fence.language);
    if (missing && !isShown) reportMissing(fence, missing);
    if (!list || linked.length === 0) return;

    const blockId = fence.page.id(`${fence.code}()`);
    // A hidden item is not counted, so each says its own number.
    for (const [i, item] of list.items.entries()) item.value = String(list.start + i);
    for (const { number, start, end } of linked) {
      const id = `${blockId}-note-${number}`;
      Object.assign(list.items[number - list.start], { id, popover: 'auto' });
      const properties = { popoverTarget: id, ariaLabel: `Annotation ${number}`, dataNumber: String(number) };
      fence.wrap(start, end, () => element('button', { type: 'button', className: ['annotation'], ...properties }));
    }
    list.properties.dataAnnotations = list.items.every(({ popover }) => popover) ? 'all' : 'some';
  },
};
