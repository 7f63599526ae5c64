// The part of a file that a fence asks for.
import { didYouMean, quote } from '@fencelight/core';

/** `#region name` after a comment's opener or alone, as editors fold by it. */
const REGION = /^(?:(?:\/\/|--|::|[;%']+|\{?\/\*|<!--|\(\*|@?rem |#pragma|#)\s*)?#?(end ?)?region(?![\w-])\s*(.*)/i;
const HAS_SIGN = /#\s*(?:pragma\s+)?(?:end ?)?region|^\/\/(?:end)?region/i;
const COMMENT_END = /(?:\*\/\}?|-->|\*\))$/;
/** MkDocs' `--8<-- [start:name]`. */
const SECTION = /-8<-+\s+\[\s*(start|end)\s*:\s*([\w-]+)\s*\]/;

interface Marker {
  readonly ends: boolean;
  readonly name: string;
}

function readMarker(line: string): Marker | undefined {
  const section = SECTION.exec(line);
  if (section) return { ends: section[1] === 'end', name: section[2] };
  const trimmed = line.trim();
  const region = REGION.exec(trimmed);
  if (!region || !HAS_SIGN.test(trimmed)) return undefined;
  const name = region[2].replace(COMMENT_END, '').trim();
  return { ends: region[1] !== undefined, name: name.replace(/^"(.*)"$/, '$1') };
}

/** All the regions of one name, without any marker. An end that has no name closes the innermost. */
export function selectRegion(lines: string[], name: string): string[] {
  const names = new Set<string>();
  const selected: string[] = [];
  /** The open regions inside the wanted one, after itself. */
  const open: string[] = [];
  for (const line of lines) {
    const marker = readMarker(line);
    if (!marker) {
      if (open.length > 0) selected.push(line);
    } else if (!marker.ends) {
      names.add(marker.name);
      if (open.length > 0 || marker.name === name) open.push(marker.name);
    } else if (marker.name === name) open.length = 0;
    else if (marker.name === '' || marker.name === open.at(-1)) open.pop();
  }
  if (!names.has(name)) throw new Error(`It has no region ${quote(name)}.${didYouMean(name, [...names])}`);
  if (open.length > 0) throw new Error(`Its region ${quote(name)} has no end.`);
  return selected;
}

/** First and last, counted from 1. One without a last runs to the end. */
export type LineRange = [from: number, to: number | undefined];

export function selectLines(lines: string[], ranges: LineRange[]): string[] {
  let count = 0;
  return ranges.flatMap(([from, to = Math.max(lines.length, from)]) => {
    if (from > to) throw new Error(`The lines run backwards. Write ${to} before ${from}.`);
    if (from < 1 || to > lines.length)
      throw new Error(`It has ${lines.length} line${lines.length === 1 ? '' : 's'}, counted from 1.`);
    count += to - from + 1;
    if (count > lines.length) throw new Error('The ranges overlap, and come to more than the whole file.');
    return lines.slice(from - 1, to);
  });
}

export const withoutSections = (lines: string[]): string[] => lines.filter((line) => !SECTION.test(line));

/** Takes off the indent that all lines with text share. A tab is never the same as blanks. */
export function dedent(lines: string[]): string[] {
  const written = lines.filter((line) => line.trim() !== '');
  const indent = /^[ \t]*/.exec(written[0] ?? '')?.[0] ?? '';
  let shared = indent.length;
  for (const line of written) {
    let same = 0;
    while (same < shared && line[same] === indent[same]) same++;
    shared = same;
  }
  return lines.map((line) => line.slice(shared));
}
