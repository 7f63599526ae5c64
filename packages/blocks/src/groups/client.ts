import { TABS_WORK } from './scripted.js';

const KEY = 'fencelight-tabs';
const MOST_REMEMBERED = 30;
const GROUP = '.highlight-group';

const restored = new WeakSet<Element>();

const tabsOf = (group: Element): HTMLElement[] => [
  ...group.querySelectorAll<HTMLElement>(':scope > .highlight-tabs > button'),
];
const namesOf = (group: Element): string[] => tabsOf(group).map((tab) => tab.textContent);

/** The names that the reader has chosen, the latest first. Storage may be refused, or hold anything. */
function readChoices(): unknown[] {
  try {
    return [...JSON.parse(localStorage.getItem(KEY) ?? '[]')];
  } catch {
    return [];
  }
}

function remember(name: string): void {
  const choices = [name, ...readChoices().filter((each) => each !== name)].slice(0, MOST_REMEMBERED);
  try {
    localStorage.setItem(KEY, JSON.stringify(choices));
  } catch {
    // The choice then lasts for this page only.
  }
}

function select(group: Element, name: unknown): void {
  restored.add(group);
  if (!namesOf(group).includes(name as string)) return;
  for (const tab of tabsOf(group)) {
    tab.setAttribute('aria-selected', String(tab.textContent === name));
    tab.tabIndex = tab.textContent === name ? 0 : -1;
  }
  for (const panel of group.querySelectorAll<HTMLElement>(':scope > .highlight-panel'))
    panel.toggleAttribute('data-idle', panel.dataset.tab !== name);
}

/** Every group with such a tab follows. Those above may change their height, so the tab is held in its place. */
function choose(tab: HTMLElement): void {
  const { top } = tab.getBoundingClientRect();
  for (const group of document.querySelectorAll(GROUP)) select(group, tab.textContent);
  scrollBy({ top: tab.getBoundingClientRect().top - top, behavior: 'instant' });
  tab.focus();
  remember(tab.textContent);
}

export function showTabOf(element: Element): void {
  const panel = element.closest<HTMLElement>('.highlight-panel');
  if (panel) select(panel.parentElement as Element, panel.dataset.tab);
}

/** Gives new groups the reader's choice. False if some must wait to be hydrated. */
export function restoreTabs(isReady: (element: Element) => boolean): boolean {
  const fresh = [...document.querySelectorAll(GROUP)].filter((group) => !restored.has(group));
  const ready = fresh.filter(isReady);
  const choices = ready.length > 0 ? readChoices() : [];
  for (const group of ready) {
    const names: unknown[] = namesOf(group);
    select(
      group,
      choices.find((name) => names.includes(name)),
    );
  }
  return ready.length === fresh.length;
}

const tabOf = ({ target }: Event): HTMLElement | null =>
  target instanceof Element ? target.closest('.highlight-tabs > button') : null;

function onKey(event: KeyboardEvent): void {
  const tab = tabOf(event);
  if (!tab || event.altKey || event.ctrlKey || event.metaKey) return;
  const tabs = tabsOf(tab.closest(GROUP) as Element);
  const [at, step] = [tabs.indexOf(tab), getComputedStyle(tab).direction === 'rtl' ? -1 : 1];
  const to = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  choose(tabs.at(to % tabs.length) as HTMLElement);
}

export function listenToTabs(): void {
  // An adopted sheet is no part of the DOM, so neither hydration nor a Content-Security-Policy minds it.
  if (!document.adoptedStyleSheets) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(TABS_WORK);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.addEventListener('keydown', onKey);
  document.addEventListener('click', (event) => {
    const tab = tabOf(event);
    if (tab) choose(tab);
  });
}
