import type { Fence, Plugin } from '@fencelight/fence';
import { readItems } from '@fencelight/fence/info/items';
import { parseRanges } from '@fencelight/fence/info/presentation';
import { element, printable } from '../hast.js';

interface LabelledRun {
  readonly label: string;
  readonly from: number;
  to: number;
}

const LABELLED = /(?:"([^"]*)"|'([^']*)'):([^"']*)/g;
/** A label of so many characters fits the margin. */
const SHORT = 2;

/** Ranges of one label that touch are one run. */
function runsOf(label: string, ranges: string): LabelledRun[] {
  const runs: LabelledRun[] = [];
  for (const [from, to] of (parseRanges(ranges) ?? []).sort((a, b) => a[0] - b[0])) {
    const last = runs.at(-1);
    if (last && from <= last.to + 1) last.to = Math.max(last.to, to);
    else runs.push({ label, from, to });
  }
  return runs;
}

/** The last comes first. */
function readRuns(meta: string): LabelledRun[] {
  return readItems(meta, false)
    .filter(({ key, form }) => form === 'braces' && /^(?:mark|ins|del|)$/.test(key))
    .flatMap(({ value }) => [...value.matchAll(LABELLED)])
    .flatMap(([, double, single, ranges]) => runsOf(printable(double ?? single).trim(), ranges))
    .filter(({ label }) => label !== '')
    .sort((a, b) => a.from - b.from)
    .reverse();
}

/** The runs whose label is still to be shown. */
const waiting = new WeakMap<Fence, LabelledRun[]>();

/** `ins={"Add this":2-3}`: a label on the first line of each run. */
export const labels: Plugin = {
  name: 'labels',
  when(fence) {
    const runs = /["']:/.test(fence.meta) ? readRuns(fence.meta) : undefined;
    if (runs?.length) waiting.set(fence, runs);
    return Boolean(runs?.length);
  },
  line(line, { fence, sourceLine }) {
    const runs = waiting.get(fence) as LabelledRun[];
    const found: string[] = [];
    while (runs.length > 0 && runs[runs.length - 1].from <= sourceLine) {
      const { label, to } = runs.pop() as LabelledRun;
      if (to >= sourceLine) found.push(label);
    }
    if (found.length === 0) return;
    const label = found.join(', ');
    line.properties.dataLabel = label;
    // The line's own two pseudo-elements are its number and its sign.
    const className = [...label].length > SHORT ? ['line-label'] : ['line-label', 'line-label-short'];
    line.children.push(element('span', { className, dataText: label }));
  },
};
