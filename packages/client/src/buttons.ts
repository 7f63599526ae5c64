import { watchFeatures } from '@fencelight/blocks/client';
import { addCopyButton } from './copy-button.js';
import { awaitsReact } from './hydration.js';
import { hangLines } from './indent.js';
import { labelsOf } from './labels.js';
import { watchOverflow } from './wrap-button.js';

const CODE = 'div.highlight[data-language] > pre > code';
const WRAPPED = '.wrap, :has(> .fencelight-wrap[aria-pressed="true"])';
/** React may never come to a block, so it is waited for only so long. */
const PATIENCE_MS = 5000;
const RETRY_MS = 50;

const firstSeen = new WeakMap<Element, number>();
const watched = new WeakSet<Element>();
let retry: ReturnType<typeof setTimeout> | undefined;

const blockOf = (code: Element): Element => code.parentElement?.parentElement as Element;
const lacksCopy = (block: Element): boolean => !block.matches('.no-copy, :has(> .fencelight-copy)');

function isReady(code: Element): boolean {
  if (watched.has(code) || !awaitsReact(code)) return true;
  if (!firstSeen.has(code)) firstSeen.set(code, Date.now());
  return Date.now() - (firstSeen.get(code) as number) > PATIENCE_MS;
}

/** Gives each block what it lacks. */
export function addButtons(): void {
  const all = [...document.querySelectorAll(CODE)];
  const ready = all.filter(isReady);
  // Hydration changes no node, so there is nothing to observe.
  clearTimeout(retry);
  if (ready.length < all.length) retry = setTimeout(addButtons, RETRY_MS);

  // Styles are read before anything is added, so that they are worked out once.
  const bare = ready.map(blockOf).filter(lacksCopy);
  const labels = bare.map(labelsOf);
  for (const code of ready) {
    if (blockOf(code).matches(WRAPPED)) hangLines(code);
    if (!watched.has(code)) watchOverflow(code.parentElement as Element);
    watched.add(code);
  }
  for (const [i, block] of bare.entries()) addCopyButton(block, labels[i]);
}

/** Adds the buttons now, and whenever the page changes, as it does in client-side navigation. */
export function watchBlocks(): void {
  watchFeatures(isReady);
  addButtons();
  new MutationObserver(addButtons).observe(document, {
    childList: true,
    subtree: true,
    attributeFilter: ['aria-pressed'],
  });
}
