import { writeClipboard } from './clipboard.js';
import { copyText } from './copy-text.js';

const SHOWN_FOR = { copied: 1500, selected: 5000 };
const MESSAGES = { copied: 'Copied', selected: 'Press Ctrl+C or ⌘C to copy' };

function addCopyButton(block: Element): void {
  const button = Object.assign(document.createElement('button'), { type: 'button', className: 'fencelight-copy' });
  // Screen readers announce new text in a live region that was there before, but not a button's new label.
  const status = Object.assign(document.createElement('span'), { className: 'fencelight-status' });
  status.setAttribute('role', 'status');
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(state?: keyof typeof MESSAGES): void {
    status.textContent = state ? MESSAGES[state] : '';
    button.title = button.ariaLabel = status.textContent || 'Copy code';
    button.dataset.state = state ?? '';
    clearTimeout(timer);
    if (state) timer = setTimeout(() => show(), SHOWN_FOR[state]);
  }

  button.onclick = async () => show(await writeClipboard(copyText(block.querySelector('code') as Element), button));
  show();
  block.append(button, status);
}

/** Gives a copy button to each block that lacks one. */
export function addCopyButtons(): void {
  for (const block of document.querySelectorAll('div.highlight[data-language]:not(.no-copy)')) {
    if (!block.querySelector('.fencelight-copy')) addCopyButton(block);
  }
}

/** Adds the buttons now, and whenever the page changes, as it does in client-side navigation. */
export function watchBlocks(): void {
  addCopyButtons();
  new MutationObserver(addCopyButtons).observe(document, { childList: true, subtree: true });
}
