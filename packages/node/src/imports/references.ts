// The two ways to name a part of a file.
import type { Fence } from '@fencelight/fence';
import { dedent, type LineRange, selectLines, selectRegion, withoutSections } from './select.js';

export interface Reference {
  /** As the author wrote it. */
  readonly written: string;
  readonly path: string;
  select(lines: string[]): string[];
}

const LINES = /^L(\d+)(-(?:L?(\d+))?)?$/;
/** A backslash keeps a blank in a bare value. */
const ESCAPED = /(?:^|\s)file=((?:\\ |\S)+)/i;

function selectPart(lines: string[], part: string): string[] {
  if (part === '') return lines;
  const ranges = part.split(',').map((range) => LINES.exec(range));
  if (!ranges.every((range) => range !== null)) return selectRegion(lines, part);
  const toRange = ([, from, dash, to]: string[]): LineRange => [+from, to ? +to : dash ? undefined : +from];
  return selectLines(lines, ranges.map(toRange));
}

/** `file=./a.py#L3-L6` or `file=./a.py#name`, as remark-code-import reads it. */
export function fileAttribute(fence: Fence): Reference | undefined {
  const value = fence.attribute('file');
  if (!value) return undefined;
  const written = value.endsWith('\\') ? (ESCAPED.exec(fence.meta)?.[1].replaceAll('\\ ', ' ') ?? value) : value;
  // A folder may have the sign in its name, as C# has.
  const [, path = written, part = ''] = /^(.*)#([^#/\\]*)$/.exec(written) ?? [];
  return { written, path, select: (lines) => dedent(selectPart(lines, part)) };
}

/** Its groups are the indent, the `;` that escapes it, and what it names. */
export const SNIPPET = /^([ \t]{0,64})(;?)-+8<-+[ \t]+["'](.+)["'][ \t]*$/gm;

function selectSuffix(lines: string[], suffix: string): string[] {
  if (suffix === '') return lines;
  if (/^[a-z]/i.test(suffix)) return selectRegion(lines, suffix);
  const number = (text?: string): number | undefined => (text ? +text + (+text < 0 ? lines.length + 1 : 0) : undefined);
  const ranges = suffix.split(',').map((range): LineRange => {
    const [from = 1, to] = range.split(':').map(number);
    return [from, to];
  });
  return selectLines(lines, ranges);
}

/** MkDocs' `a.py:4:6` or `a.py:name`. */
export function snippet(written: string): Reference {
  const [, path = written, suffix = ''] = /^([^:]+):((?:-?\d|[:,])+|[a-z][\w-]*)$/i.exec(written) ?? [];
  return { written, path, select: (lines) => dedent(withoutSections(selectSuffix(lines, suffix))) };
}
