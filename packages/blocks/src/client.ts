// What the built-in plugins do in the page.
import { listenToTabs, restoreTabs } from './groups/client.js';
import { listenToLineLinks, showLinkedLines } from './line-anchors/client.js';

const RETRY_MS = 50;

/** `isReady` says whether an element may be changed yet. It may not while a framework is still to hydrate it. */
export function watchFeatures(isReady: (element: Element) => boolean = () => true): void {
  let retry: ReturnType<typeof setTimeout> | undefined;
  function refresh(): void {
    clearTimeout(retry);
    // Tabs come first, since they move what is below them, and a link to a line overrides the reader's choice.
    if (!restoreTabs(isReady) || !showLinkedLines(isReady)) retry = setTimeout(refresh, RETRY_MS);
  }
  listenToTabs();
  listenToLineLinks();
  addEventListener('hashchange', refresh);
  new MutationObserver(refresh).observe(document, { childList: true, subtree: true });
  refresh();
}
