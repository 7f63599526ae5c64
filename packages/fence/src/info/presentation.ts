/** First and last, counted from 1. A range is never expanded. */
export type Range = readonly [from: number, to: number];

export const LINE_MARKS = [
  'hll',
  'line-ins',
  'line-del',
  'line-focus',
  'line-error',
  'line-warning',
  'collapse',
] as const;
export type LineMark = (typeof LINE_MARKS)[number];

export interface MarkedLines {
  readonly mark: LineMark;
  readonly range: Range;
}

export interface MarkedWord {
  readonly text: string;
  readonly kind: 'mark' | 'ins' | 'del';
  /** Written between slashes, and so a pattern where the site allows those. */
  readonly slashed?: boolean;
  /** Which occurrences to mark; all by default. */
  readonly occurrences?: readonly Range[];
  /** Which lines to search; all by default. */
  readonly lines?: Range;
}

/** How a block is to be shown: the one model that every dialect of meta is read into. */
export class Presentation {
  title: string | undefined = undefined;
  /** Undefined leaves it to the site. */
  numbered: boolean | undefined = undefined;
  firstNumber = 1;
  numberStep = 1;
  wrap = false;
  /** Whether the setting `strict` acts on this block's `Error` tokens. */
  strict = true;
  /** Whether comments such as `[!code ++]` are acted on, where the site does so. */
  notations = true;
  id: string | undefined = undefined;
  readonly classes: string[] = [];
  readonly lines: MarkedLines[] = [];
  readonly words: MarkedWord[] = [];

  markLines(mark: LineMark, ranges: readonly Range[] = []): void {
    for (const range of ranges) this.lines.push({ mark, range });
  }
}

/** Reads `1,3-4`, `1 3-4` or `[1,"3-4"]`; undefined if the text is anything else. */
export function parseRanges(text: string): Range[] | undefined {
  const items = text
    .replace(/"[^"]*":|'[^']*':/g, '') // Expressive Code's labels
    .replace(/[\s,"'[\]{}]+/g, ' ')
    .replace(/ ?(?:-|\.\.\.?) ?/g, '-')
    .match(/\S+/g);
  const ranges = (items ?? []).map((item) => /^(\d+)(?:-(\d+))?$/.exec(item));
  return ranges.every((range) => range !== null)
    ? ranges.map(([, from, to = from]) => [Number(from), Number(to)])
    : undefined;
}
