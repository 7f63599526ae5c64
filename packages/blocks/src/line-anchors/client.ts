import { showTabOf } from '../groups/client.js';

const LINKED = /^#(fl-\w+)-L(\d+)(?:-L(\d+))?$/;
const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

let marked: Element[] = [];
let markedFor = '';

/** The lines that the address names, as `#fl-…-L3` or `#fl-…-L3-L6`. */
function linkedLines(): Element[] {
  const [, block, from, to = from] = LINKED.exec(location.hash) ?? [];
  const lines: Element[] = [];
  for (let number = Math.min(+from, +to); number <= Math.max(+from, +to); number++) {
    const line = document.getElementById(`${block}-L${number}`);
    if (!line) break;
    lines.push(line);
  }
  return lines;
}

function mark(lines: Element[]): void {
  for (const line of marked) line.removeAttribute('data-linked');
  for (const line of lines) line.setAttribute('data-linked', '');
  marked = lines;
  markedFor = location.hash;
}

/** Shows the linked lines, if they are new. False if they must wait to be hydrated. */
export function showLinkedLines(isReady: (element: Element) => boolean): boolean {
  if (markedFor === location.hash && marked[0]?.isConnected) return true;
  const lines = linkedLines();
  if (lines.length > 0 && !isReady(lines[0])) return false;
  mark(lines);
  for (const line of lines) line.closest('details')?.setAttribute('open', '');
  if (lines.length > 0) showTabOf(lines[0]);
  lines[0]?.scrollIntoView();
  return true;
}

const linkOf = ({ target }: Event): HTMLAnchorElement | null =>
  target instanceof Element ? target.closest('a.line-link') : null;

/** The line is in sight already, so the page stays where it is. Shift makes a range. */
function onClick(event: MouseEvent): void {
  const link = linkOf(event);
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const [, block, line] = LINKED.exec(link.hash) ?? [];
  const [, before, first] = LINKED.exec(markedFor) ?? [];
  const isRange = event.shiftKey && before === block && first !== line;
  const hash = isRange ? `#${block}-L${Math.min(+first, +line)}-L${Math.max(+first, +line)}` : link.hash;
  history.replaceState(history.state, '', location.pathname + location.search + hash);
  mark(linkedLines());
}

function onKey(event: KeyboardEvent): void {
  const link = linkOf(event);
  if (!link || !STEPS[event.key]) return;
  event.preventDefault();
  const links = [...(link.closest('code') as Element).querySelectorAll<HTMLElement>('a.line-link')].filter(
    (each) => !each.closest('details:not([open])'),
  );
  links[links.indexOf(link) + STEPS[event.key]]?.focus();
}

export function listenToLineLinks(): void {
  // Before the routers that take every link's click at the document.
  document.addEventListener('click', onClick, true);
  document.addEventListener('keydown', onKey);
}
