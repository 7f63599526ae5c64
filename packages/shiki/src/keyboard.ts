// Twoslash opens its popups for a pointer alone. A block may have a hundred, so they share one stop of the Tab key.
import type { Element, ElementContent } from 'hast';
import { classesIn } from './hast.js';

function firstHover(nodes: ElementContent[]): Element | undefined {
  for (const node of nodes) {
    if (node.type !== 'element') continue;
    const found = classesIn(node.properties).includes('twoslash-hover') ? node : firstHover(node.children);
    if (found) return found;
  }
  return undefined;
}

export function addTabStop(nodes: ElementContent[]): void {
  const hover = firstHover(nodes);
  if (hover) hover.properties.tabIndex = 0;
}

/** Moves the stop with the arrow keys. The popups of vitepress-twoslash are components, which listen for the mouse. */
export const script = `
const HOVER = '.highlight .twoslash-hover';
document.addEventListener('keydown', (event) => {
  const { target, key } = event;
  if (!target.matches?.(HOVER) || event.altKey || event.ctrlKey || event.metaKey) return;
  const pre = target.closest('pre');
  if (key === 'Escape') return pre.focus();
  const all = [...pre.querySelectorAll(HOVER)].filter((each) => each.offsetParent);
  const at = all.indexOf(target);
  const next = all[{ ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: all.length - 1 }[key]];
  if (!next) return;
  event.preventDefault();
  target.tabIndex = -1;
  next.tabIndex = 0;
  next.focus();
});
for (const [type, mouse] of [['focusin', 'mouseenter'], ['focusout', 'mouseleave']]) {
  document.addEventListener(type, ({ target, relatedTarget }) => {
    if (!target.matches?.(HOVER + '.v-popper')) return;
    // Older popups take the focus as they open.
    if (type === 'focusout' && relatedTarget?.matches('.v-popper__popper')) target.focus();
    else target.firstElementChild.dispatchEvent(new MouseEvent(mouse));
  });
}
`;
