import { isLoaded, type Lexer, loadLexer } from '@fencelight/core';
import { type Kit, Planner } from '@fencelight/fence';
import { createElement, Suspense } from 'react';
import { bySettings } from './by-settings.js';
import type { View } from './components.js';
import { growingDrawers } from './growing-drawers.js';
import { liveView } from './live.js';

/** The view of a fence whose language may be still to load. Until then it is plain text, with its title and marks. */
export function onDemandView(kit: Kit): View {
  const plannerFor = bySettings((settings) => new Planner(kit, settings));
  const live = liveView(growingDrawers(kit));
  const failed = new WeakSet<Lexer>();
  const Loaded: View = (props) => {
    const { code, info, settings } = props.fence;
    // `c` on the way to `css` is not worth a request.
    const lexer = code.trim() === '' ? undefined : plannerFor(settings).read(code, info)[1].lexer;
    // React 18 has no `use`.
    if (lexer && !isLoaded(lexer) && !failed.has(lexer)) throw loadLexer(lexer).catch(() => failed.add(lexer));
    return createElement(live, props);
  };
  return function Block(props) {
    const fallback = createElement(live, { ...props, fence: { ...props.fence, streaming: true } });
    return createElement(Suspense, { fallback }, createElement(Loaded, props));
  };
}
