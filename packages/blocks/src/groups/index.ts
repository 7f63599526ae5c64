import { quote } from '@fencelight/core';
import type { Fence, Plugin, Run } from '@fencelight/fence';
import { element, printable } from '../hast.js';

const MARKER = /\(\d+\)/;

/** A bare `tab` is named by the block's title, or else its language. */
function nameOf(fence: Fence): string | undefined {
  const name = fence.attribute('tab');
  return name === undefined ? undefined : printable(name.trim() || fence.title || fence.language);
}

/** A list between two tabs parts them, unless it holds the first one's annotations. */
function tabsIn(fences: readonly Fence[]): Fence[][] {
  const sets: Fence[][] = [[]];
  for (const fence of fences) {
    const isTab = nameOf(fence) !== undefined;
    if (isTab) sets[sets.length - 1].push(fence);
    if (!isTab || (fence.list && !MARKER.test(fence.code))) sets.push([]);
  }
  return sets.filter((set) => set.length > 0);
}

/** Fences of one name share a tab. */
function wrapTabs(run: Run, fences: Fence[]): void {
  const [first, last] = [fences[0], fences[fences.length - 1]];
  const names = fences.map((fence) => nameOf(fence) as string);
  const id = first.page.id(`${names.join('\n')}\n${first.code}`);
  const tabs = new Map<string, { id: string; panels: string[] }>();
  for (const [i, fence] of fences.entries()) {
    const tab = tabs.get(names[i]) ?? { id: `${id}-tab-${i + 1}`, panels: [] };
    const panel = `${id}-panel-${i + 1}`;
    tabs.set(names[i], tab);
    tab.panels.push(panel);
    const properties = { id: panel, role: 'tabpanel', ariaLabelledBy: [tab.id], dataTab: names[i] };
    const state = names[i] === names[0] ? {} : { dataIdle: '' };
    run.wrap(
      fence,
      (fence !== last && fence.list) || fence,
      element('div', { className: ['highlight-panel'], ...properties, ...state }),
    );
  }
  const buttons = [...tabs].map(([name, tab], i) => {
    const state = { ariaSelected: String(i === 0), tabIndex: i === 0 ? 0 : -1 };
    return element('button', { type: 'button', id: tab.id, role: 'tab', ariaControls: tab.panels, ...state }, name);
  });
  const bar = element('div', { className: ['highlight-tabs'], role: 'tablist' });
  // Search indexers read no CSS, and would join the names into one word.
  bar.children = buttons.flatMap((button) => [button, { type: 'text', value: '\n' }]);
  run.wrap(first, last, element('div', { className: ['highlight-group'] }, bar));
}

/** Tabs from neighbouring fences with `tab="…"`. */
export const groups: Plugin = {
  name: 'groups',
  group(run) {
    for (const fences of tabsIn(run.fences)) {
      wrapTabs(run, fences);
      if (fences.length > 1) continue;
      const advice = 'Put another fence with tab="…" right beside it, or write title="…".';
      fences[0].report('bad-group', `The tab ${quote(nameOf(fences[0]))} is alone. ${advice}`);
    }
  },
};
