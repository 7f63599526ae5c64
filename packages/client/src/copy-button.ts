import { writeClipboard } from './clipboard.js';
import { copyText } from './copy-text.js';
import { appendUnseen } from './hydration.js';
import { type Labels, labelsOf, SHOWN_FOR } from './labels.js';

export function addCopyButton(block: Element, labels: Labels): void {
  const button = Object.assign(document.createElement('button'), { type: 'button', className: 'fencelight-copy' });
  // Screen readers announce new text in a live region that was there before, but not a button's new label.
  const status = Object.assign(document.createElement('span'), { className: 'fencelight-status' });
  status.setAttribute('role', 'status');
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(words: Labels, state?: keyof typeof SHOWN_FOR): void {
    status.textContent = state ? words[state] : '';
    button.title = button.ariaLabel = status.textContent || words.copy;
    button.dataset.state = state ?? '';
    clearTimeout(timer);
    if (state) timer = setTimeout(() => show(words), SHOWN_FOR[state]);
  }

  // The page may have changed its language since.
  button.onfocus = button.onpointerenter = () => button.dataset.state || show(labelsOf(block));
  button.onclick = async () => {
    const words = labelsOf(block);
    const text = copyText(block.querySelector(':scope > pre > code') as Element);
    show(words, await writeClipboard(text, button, words.selection));
  };
  show(labels);
  appendUnseen(block, button, status);
}
