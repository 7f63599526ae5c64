import type { Settings } from '@fencelight/fence';
import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { continues } from '../growing/continues.js';
import type { Drawer } from '../growing/drawer.js';
import { withoutHalfTyped } from '../growing/half-typed.js';
import { placeOf } from './by-settings.js';
import type { View } from './components.js';
import { blockElement } from './elements.js';

/** How a block gets its drawer. It keeps that for as long as it is given the same way. */
export type Drawers = (settings: Settings | undefined, hasGrown: boolean) => () => Drawer;

/** Code that has not grown for so long is taken to be finished. */
const QUIET_MS = 1000;

const subscribe = () => () => {};

/** Whether the code may be part of a longer one, has just grown, or has been left alone for a while. */
function useGrowth(code: string, info: string): { mayGrow: boolean; hasGrown: boolean; isQuiet: boolean } {
  const [quiet, setQuiet] = useState<readonly string[]>([]);
  // What a server writes is whole. A block that appears in the page may be the first piece of one.
  const isNew = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
  const shown = useRef({ code, info, mayGrow: isNew });
  const last = shown.current;
  const isSame = code === last.code && info === last.info;
  const mayGrow = isSame ? last.mayGrow : continues(code, last.code.replace(/\n$/, ''));
  useEffect(() => {
    shown.current = { code, info, mayGrow };
    const timer = setTimeout(() => setQuiet([code, info]), QUIET_MS);
    return () => clearTimeout(timer);
  }, [code, info, mayGrow]);
  return { mayGrow, hasGrown: mayGrow && !isSame, isQuiet: quiet[0] === code && quiet[1] === info };
}

/** The view of a fence that may grow. */
export function liveView(drawers: Drawers): View {
  return function Block({ fence, excluded }) {
    const { code, info, settings, streaming } = fence;
    const { mayGrow, hasGrown, isQuiet } = useGrowth(code, info);
    const makeDrawer = drawers(settings, streaming ?? hasGrown);
    const drawer = useMemo(() => makeDrawer(), [makeDrawer]);
    const isGrowing = streaming ?? (mayGrow && !isQuiet);
    const shown = isGrowing ? withoutHalfTyped(code, streaming === true) : code;
    // Until the code starts, the info string may be half typed.
    const shownInfo = isGrowing && code.trim() === '' ? 'text' : info;
    const { tree, problems } = useMemo(
      () => drawer.draw(shown, shownInfo, isGrowing),
      [drawer, shown, shownInfo, isGrowing],
    );

    function report(): void {
      for (const problem of problems) drawer.planner.report(problem, placeOf(settings));
    }
    // A server runs no effect, and gets no more code.
    if (typeof document === 'undefined' && !streaming && code !== '') report();
    const isFinished = streaming === undefined ? isQuiet : !streaming;
    // Once for each finished block, however often it is rendered.
    useEffect(() => void (isFinished && report()), [isFinished, code, info]);
    return tree ? blockElement(tree, fence) : excluded;
  };
}
