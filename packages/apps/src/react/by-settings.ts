import type { Place, Settings } from '@fencelight/fence';

const KEPT = 8;

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object;

/** Data is compared by value, and functions by identity. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b || !isData(a) || !isData(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

/** Makes one thing for equal settings, since props are often written anew at each render. It reports to nobody. */
export function bySettings<Made>(make: (settings: Settings) => Made): (settings?: Settings) => Made {
  const recent: [Settings, Made][] = [];
  return (given) => {
    const settings = { ...given, onDiagnostic: undefined };
    const known = recent.find(([each]) => isSame(each, settings));
    if (known) return known[1];
    recent.length = Math.min(recent.unshift([settings, make(settings)]), KEPT);
    return recent[0][1];
  };
}

/** A component's place, which passes diagnostics to its own settings. */
export const placeOf = (settings?: Settings): Place => ({
  locate: () => ({ line: 1, column: 1 }),
  report: (diagnostic) => settings?.onDiagnostic?.(diagnostic),
});
