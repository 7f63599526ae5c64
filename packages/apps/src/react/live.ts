import type { Kit } from '@fencelight/fence';
import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { continues } from '../growing/code.js';
import { withoutHalfTyped } from '../growing/half-typed.js';
import { GrowingTree } from '../growing/tree.js';
import type { View } from './components.js';
import { blockElement } from './elements.js';
import { placeOf, sharedHighlighters } from './highlighters.js';

/** Code that has not grown for so long is taken to be finished. */
const QUIET_MS = 1000;

const subscribe = () => () => {};

/** Whether the code may be part of a longer one, and whether it has been left alone for a while. */
function useGrowth(code: string, info: string): { mayGrow: boolean; isQuiet: boolean } {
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
  return { mayGrow, isQuiet: quiet[0] === code && quiet[1] === info };
}

/** The view of a fence that may grow. */
export function liveView(kit: Kit): View {
  const highlighterFor = sharedHighlighters(kit);
  return function Block({ fence, excluded }) {
    const { code, info, settings, streaming } = fence;
    const highlighter = highlighterFor(settings);
    const growing = useMemo(() => new GrowingTree(highlighter), [highlighter]);
    const { mayGrow, isQuiet } = useGrowth(code, info);
    const isGrowing = streaming ?? (mayGrow && !isQuiet);
    const shown = isGrowing ? withoutHalfTyped(code, streaming === true) : code;
    // Until the code starts, the info string may be half typed.
    const shownInfo = isGrowing && code.trim() === '' ? 'text' : info;
    const { tree, problems } = useMemo(
      () => growing.draw(shown, shownInfo, isGrowing),
      [growing, shown, shownInfo, isGrowing],
    );

    function report(): void {
      for (const problem of problems) highlighter.report(problem, placeOf(settings));
    }
    // A server runs no effect, and gets no more code.
    if (typeof document === 'undefined' && !streaming && code !== '') report();
    const isFinished = streaming === undefined ? isQuiet : !streaming;
    // Once for each finished block, however often it is rendered.
    useEffect(() => void (isFinished && report()), [isFinished, code, info]);
    return tree ? blockElement(tree, fence) : excluded;
  };
}
