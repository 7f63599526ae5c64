import { compiled } from '../budget.js';
import { Cache } from '../cache.js';
import type { Pattern } from '../grammar/patterns.js';
import { type CharacterSet, characterSet } from './characters.js';
import { ATOM, lineBound } from './dialect.js';

/** A pattern as a tree. `opaque` stands for what only RegExp can match, such as a backreference. */
export type Syntax =
  | { kind: 'character'; set: CharacterSet }
  | { kind: 'sequence' | 'choice'; items: Syntax[] }
  | { kind: 'repeat'; body: Syntax; min: number; max: number; lazy: boolean }
  | { kind: 'group'; body: Syntax; index: number }
  | { kind: 'look'; body: Syntax; behind: boolean; negated: boolean }
  | { kind: 'opaque' };

const OPAQUE: Syntax = { kind: 'opaque' };
const BOUNDARIES: Record<string, string> = {
  '\\b': '(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w)',
  '\\B': '(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w)',
};

/** The least and the most times that a quantifier asks for; undefined for any other atom. */
function countsOf(atom = ''): number[] | undefined {
  if (atom === '*' || atom === '+') return [atom === '+' ? 1 : 0, Infinity];
  if (atom === '?') return [0, 1];
  if (atom.length < 3 || atom[0] !== '{') return undefined;
  const [least, most = least] = atom.slice(1, -1).split(',');
  return [Number(least), most ? Number(most) : Infinity];
}

function parseAtom(atom: string, flags: string): Syntax {
  const spelling = lineBound(atom, flags) ?? BOUNDARIES[atom];
  if (spelling) return parse({ source: spelling, flags });
  if (/^\\[1-9k]/.test(atom)) return OPAQUE;
  return { kind: 'character', set: characterSet(atom, flags.includes('i') ? 'i' : '') };
}

/** Patterns share most of their atoms, so each is read once for each choice of flags. */
const atomTrees = new Cache<string, Cache<string, Syntax>>(compiled);

export function parse({ source, flags }: Pattern): Syntax {
  if (flags.includes('v')) return OPAQUE;
  const known = atomTrees.get(flags) ?? atomTrees.keep(flags, new Cache(compiled));
  const atoms = source.match(ATOM) ?? [];
  let at = 0;
  let groupCount = 0;

  function choice(): Syntax {
    const items = [sequence()];
    while (atoms[at++] === '|') items.push(sequence());
    return items.length === 1 ? items[0] : { kind: 'choice', items };
  }

  function sequence(): Syntax {
    const items: Syntax[] = [];
    while (at < atoms.length && atoms[at] !== '|' && atoms[at] !== ')') {
      const atom = atoms[at++];
      const body = known.get(atom) ?? (atom[0] === '(' ? group(atom) : known.keep(atom, parseAtom(atom, flags)));
      const counts = countsOf(atoms[at]);
      const lazy = counts !== undefined && atoms[++at] === '?';
      if (lazy) at++;
      items.push(counts ? { kind: 'repeat', body, min: counts[0], max: counts[1], lazy } : body);
    }
    return items.length === 1 ? items[0] : { kind: 'sequence', items };
  }

  function group(opener: string): Syntax {
    const index = opener === '(' || opener.endsWith('>') ? ++groupCount : 0;
    const body = choice();
    if (at > atoms.length) throw new SyntaxError(`Unclosed group in the pattern /${source}/.`);
    if (index > 0) return { kind: 'group', body, index };
    if (opener.endsWith(':')) return opener === '(?:' ? body : OPAQUE;
    return { kind: 'look', body, behind: opener[2] === '<', negated: opener.endsWith('!') };
  }

  const tree = choice();
  if (at <= atoms.length) throw new SyntaxError(`Unmatched ")" in the pattern /${source}/.`);
  return tree;
}
