/** Selects `text` in a hidden field, which lasts while it has the focus. */
function select(text: string, button: HTMLElement, label: string): void {
  const field = document.createElement('textarea');
  Object.assign(field, { className: 'fencelight-selection', value: text, readOnly: true, ariaLabel: label });
  field.onblur = () => field.remove();
  button.before(field);
  field.focus({ preventScroll: true });
  field.select();
}

/** Copies `text`, or at least leaves it selected, ready for the keyboard. */
export async function writeClipboard(text: string, button: HTMLElement, label: string): Promise<'copied' | 'selected'> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Without HTTPS or permission, only a selection can be copied.
    select(text, button, label);
    if (!document.execCommand('copy')) return 'selected';
    button.focus();
  }
  return 'copied';
}
