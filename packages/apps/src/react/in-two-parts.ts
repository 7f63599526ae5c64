import { type Kit, needsHighlighter, Planner } from '@fencelight/fence';
import { createElement, Suspense } from 'react';
import { simpleDrawer } from '../growing/drawer.js';
import { bySettings } from './by-settings.js';
import type { View } from './components.js';
import { type Drawers, liveView } from './live.js';

/**
 * The view that draws most blocks by itself, and has the `rest` or a way to fetch it. Until that comes, or if it never
 * does, a block is drawn simply. One whose settings need it waits, so React keeps what a server has written.
 */
export function viewInTwoParts(kit: Kit, rest: Drawers | undefined, fetchRest?: () => Promise<Drawers>): View {
  const simple: Drawers = bySettings((settings) => {
    const drawer = simpleDrawer(new Planner(kit, settings));
    return () => drawer;
  });
  let fetching: Promise<void> | undefined;
  let hasFailed = false;
  function fetched(): Promise<void> | undefined {
    fetching ??= fetchRest?.().then(
      (drawers) => {
        rest = drawers;
      },
      () => {
        hasFailed = true;
      },
    );
    return fetching;
  }
  const live = liveView((settings, hasGrown) => {
    if (hasGrown) fetched();
    return (rest ?? simple)(settings, hasGrown);
  });
  const Waiting: View = (props) => {
    // React 18 has no `use`.
    if (!rest && !hasFailed) throw fetched();
    return createElement(live, props);
  };
  return function Block(props) {
    if (!needsHighlighter(props.fence.settings)) return createElement(live, props);
    const fallback = createElement(live, { ...props, fence: { ...props.fence, streaming: true } });
    return createElement(Suspense, { fallback }, createElement(Waiting, props));
  };
}
