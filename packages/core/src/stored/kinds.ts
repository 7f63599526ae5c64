// The build sorts all characters beyond ASCII into kinds that no pattern of any built-in lexer tells apart.
import { characterSet } from '../engine/characters.js';
import { WIDE } from '../engine/codes.js';
import { ATOM, toRegExp } from '../engine/dialect.js';
import type { Pattern } from '../grammar/patterns.js';
import { KIND_BITS } from './format.js';

const END = 0x110000;
/** Halves of a pair would join if they stood side by side, and one code unit is not two. */
const PARTS = [WIDE, 0xd800, 0xdc00, 0x10000, END];

/** The atoms that match some characters beyond ASCII and not others, as patterns that take a run of them. */
function choosyAtoms(patterns: readonly Pattern[]): RegExp[] {
  const atoms = new Map<string, Pattern>();
  for (const pattern of patterns) {
    const flags = pattern.flags.includes('i') ? 'i' : '';
    for (const source of pattern.source.match(ATOM) ?? []) atoms.set(`${source}/${flags}`, { source, flags });
  }
  // A word's boundary asks for `\w`, which takes two letters beyond ASCII where case is ignored.
  const all = [...atoms.values(), { source: '\\w', flags: 'i' }].filter(
    ({ source }) => !/^(?:[(){|*+?^$.]|\\[bB]$)/.test(source),
  );
  const choosy = all.filter(({ source, flags }) => characterSet(source, flags).wide);
  return choosy.map(({ source, flags }) => toRegExp({ source: `${source}{1,4096}`, flags }, 'g'));
}

export interface Kinds {
  readonly ranges: Int32Array;
  /** One character of each kind. */
  readonly examples: readonly number[];
}

export function findKinds(patterns: readonly Pattern[]): Kinds {
  const atoms = choosyAtoms(patterns);
  const kinds = new Map<string, number>();
  const examples: number[] = [];
  const ranges: number[] = [];
  for (const [part, first] of PARTS.slice(0, -1).entries()) {
    const width = first > 0xffff ? 2 : 1;
    const text = Array.from({ length: PARTS[part + 1] - first }, (_, i) => String.fromCodePoint(first + i)).join('');
    /** The atoms that start or stop matching at each offset. */
    const changes = new Map<number, number[]>([[0, []]]);
    atoms.forEach((atom, i) => {
      for (const { 0: run, index } of text.matchAll(atom)) {
        for (const offset of [index, index + run.length]) changes.get(offset)?.push(i) ?? changes.set(offset, [i]);
      }
    });
    const matching = new Uint8Array(atoms.length);
    for (const offset of [...changes.keys()].filter((each) => each < text.length).sort((a, b) => a - b)) {
      for (const i of changes.get(offset) ?? []) matching[i] ^= 1;
      const code = first + offset / width;
      const signature = `${width} ${matching.join('')}`;
      if (!kinds.has(signature)) kinds.set(signature, examples.push(code) - 1);
      const kind = kinds.get(signature) as number;
      if (kind !== (ranges.at(-1) ?? -1) % (1 << KIND_BITS)) ranges.push((code << KIND_BITS) + kind);
    }
  }
  if (examples.length > 1 << KIND_BITS) throw new Error('The lexers tell too many kinds of character apart.');
  return { ranges: Int32Array.from(ranges), examples };
}
