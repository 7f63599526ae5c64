// A callback's `memory`, which must be put back as it was when a step is taken again.

const isPlain = (value: object): boolean => Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Copies plain objects and arrays all the way down. `note` is told of each value, and whether it could be copied. */
export function copyNotes<Value>(value: Value, note: (isCopied: boolean) => void): Value {
  note(typeof value !== 'function' && (!isObject(value) || isPlain(value)));
  if (!isObject(value) || !isPlain(value)) return value;
  if (Array.isArray(value)) return value.map((item) => copyNotes(item, note)) as Value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyNotes(item, note)])) as Value;
}

export function areSameNotes(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || !isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => areSameNotes(a[key], b[key]));
}
