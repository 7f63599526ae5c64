/** What browsers take for `1em` and `medium`, in pixels. */
export const BASE_SIZE = 16;

const UNITS = new Map(
  Object.entries({
    '': 1,
    px: 1,
    pt: 96 / 72,
    pc: 16,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    em: BASE_SIZE,
    rem: BASE_SIZE,
    '%': BASE_SIZE / 100,
    // These two depend on the font, and are a little less in the usual ones.
    ex: BASE_SIZE * 0.6,
    ch: BASE_SIZE * 0.65,
  }),
);

const KEYWORDS = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    smaller: BASE_SIZE / 1.2,
    medium: BASE_SIZE,
    large: 18,
    larger: BASE_SIZE * 1.2,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
);

/** A CSS font size in pixels; undefined for one that only a browser can work out. */
export function toPixels(size: string): number | undefined {
  const name = size.trim().toLowerCase();
  const [, number, unit] = /^([\d.]+)\s*([a-z%]*)$/.exec(name) ?? [];
  return KEYWORDS.get(name) ?? (Number(number) * (UNITS.get(unit) ?? 0) || undefined);
}
