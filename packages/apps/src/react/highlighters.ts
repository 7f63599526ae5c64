import { Highlighter, type Kit, type Place, type Settings } from '@fencelight/fence';

const KEPT = 8;

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object;

/** Data is compared by value, and functions by identity. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b || !isData(a) || !isData(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

/** Gives one highlighter for equal settings, since props are often written anew at each render. It reports to nobody. */
export function sharedHighlighters(kit: Kit): (settings?: Settings) => Highlighter {
  const recent: Highlighter[] = [];
  return (given) => {
    const settings = { ...given, onDiagnostic: undefined };
    const known = recent.find((each) => isSame(each.settings, settings));
    if (known) return known;
    recent.length = Math.min(recent.unshift(new Highlighter(kit, settings)), KEPT);
    return recent[0];
  };
}

/** A component's place, which passes diagnostics to its own settings. */
export const placeOf = (settings?: Settings): Place => ({
  locate: () => ({ line: 1, column: 1 }),
  report: (diagnostic) => settings?.onDiagnostic?.(diagnostic),
});
