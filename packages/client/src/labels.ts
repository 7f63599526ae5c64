export const ENGLISH = {
  copy: 'Copy code',
  copied: 'Copied',
  selected: 'Press Ctrl+C or ⌘C to copy',
  selection: 'Code to copy',
  wrap: 'Wrap lines',
};

/** How long each outcome of a copy is shown, in milliseconds. */
export const SHOWN_FOR = { copied: 1500, selected: 5000 };

export type Labels = typeof ENGLISH;

/** A minifier may have written any character as an escape. */
function readCssString(value: string): string {
  return value
    .trim()
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex, other) => other ?? String.fromCodePoint(Number(`0x${hex}`)));
}

/** Sites translate in CSS, as `--fencelight-label-copy`: every host takes a stylesheet, and `:lang()` picks the words. */
export function labelsOf(block: Element): Labels {
  const style = getComputedStyle(block);
  const labels = { ...ENGLISH };
  for (const name of Object.keys(labels) as (keyof Labels)[])
    labels[name] = readCssString(style.getPropertyValue(`--fencelight-label-${name}`)) || labels[name];
  return labels;
}
