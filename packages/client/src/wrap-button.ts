import { appendUnseen } from './hydration.js';
import { showByLines } from './indent.js';
import { labelsOf } from './labels.js';

const codeOf = (pre: Element): Element => pre.querySelector('code') as Element;

/** The stylesheet wraps a block whose button is pressed, so no class of the host's is changed. */
function addWrapButton(block: Element, pre: Element): void {
  const button = Object.assign(document.createElement('button'), { type: 'button', className: 'fencelight-wrap' });
  let restore: (() => void) | undefined;

  function label(): void {
    button.title = button.ariaLabel = labelsOf(block).wrap;
  }

  button.ariaPressed = 'false';
  button.onfocus = button.onpointerenter = label;
  button.onclick = () => {
    const wraps = button.ariaPressed === 'false';
    button.ariaPressed = String(wraps);
    restore?.();
    restore = wraps && !pre.querySelector('.line') ? showByLines(codeOf(pre)) : undefined;
  };
  label();
  appendUnseen(block, button);
}

function offerWrapping(pres: Element[]): void {
  // All are measured before any is changed, so that the page is laid out once.
  const overflowing = new Set(pres.filter((pre) => pre.scrollWidth > pre.clientWidth));
  for (const pre of pres) {
    const block = pre.parentElement;
    const button = block?.querySelector(':scope > .fencelight-wrap');
    if (block && !button && overflowing.has(pre)) addWrapButton(block, pre);
    else if (button?.ariaPressed === 'false' && !overflowing.has(pre)) button.remove();
  }
}

let sizes: ResizeObserver | undefined;

/** Keeps a wrap button on the block while it overflows, as it may once its tab opens, a font loads or its code grows. */
export function watchOverflow(pre: Element): void {
  sizes ??= new ResizeObserver((entries) => {
    const pres = entries.flatMap(({ target }) => target.closest('pre') ?? []);
    // The button takes room, and a size may not change while sizes are being reported.
    requestAnimationFrame(() => offerWrapping(pres));
  });
  sizes.observe(pre);
  sizes.observe(codeOf(pre));
}
