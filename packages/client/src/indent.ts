import { ASIDES } from './copy-text.js';

const indents = new WeakMap<Element, number>();

function columnsOfIndent(line: Element, tabSize: number): number {
  let columns = 0;
  for (const blank of /^[ \t]*/.exec(line.textContent)?.[0] ?? '')
    columns += blank === ' ' ? 1 : tabSize - (columns % tabSize);
  return columns;
}

/** Tells the stylesheet how far each line is indented. */
export function hangLines(code: Element): void {
  const tabSize = Number(getComputedStyle(code).tabSize) || 4;
  for (const line of code.querySelectorAll('.line')) {
    const columns = columnsOfIndent(line, tabSize);
    if (columns === (indents.get(line) ?? 0) || line.closest(ASIDES)) continue;
    indents.set(line, columns);
    // An animation sets a property without a `style` attribute, at which hydration would complain.
    line.animate({ '--fencelight-indent': String(columns) }, { fill: 'forwards' });
  }
}

/** The content of `node` on each line. An element that spans lines is repeated on each. */
function splitLines(node: Node): Node[][] {
  if (node instanceof Text) return node.data.split('\n').map((piece) => (piece ? [new Text(piece)] : []));
  if (!node.textContent?.includes('\n') || (node instanceof Element && node.matches(ASIDES)))
    return [[node.cloneNode(true)]];
  return splitChildren(node).map((children) => {
    const part = node.cloneNode();
    for (const child of children) part.appendChild(child);
    return [part];
  });
}

function splitChildren(parent: Node): Node[][] {
  const lines: Node[][] = [[]];
  for (const child of parent.childNodes)
    for (const [i, nodes] of splitLines(child).entries())
      if (i > 0) lines.push(nodes);
      else lines[lines.length - 1].push(...nodes);
  return lines;
}

function fillWithLines(copy: Element, code: Element): void {
  copy.className = code.className;
  copy.replaceChildren();
  for (const [i, nodes] of splitChildren(code).entries()) {
    const line = Object.assign(document.createElement('span'), { className: 'line' });
    for (const node of nodes) line.append(node);
    if (i > 0) copy.append('\n');
    copy.append(line);
  }
  if (!copy.lastChild?.textContent) copy.lastChild?.remove();
}

/**
 * Shows, in place of `code`, a copy that has an element for each line; gives the way back. A framework that owns
 * `code` would fail if its nodes were moved, and can go on changing it off the page.
 */
export function showByLines(code: Element): () => void {
  const copy = code.cloneNode() as Element;
  const observer = new MutationObserver(() => fillWithLines(copy, code));
  observer.observe(code, { childList: true, characterData: true, attributes: true, subtree: true });
  fillWithLines(copy, code);
  code.replaceWith(copy);
  return () => {
    observer.disconnect();
    copy.replaceWith(code);
  };
}
