// The LaTeX that an author writes in code, made fit for one line of a Verbatim environment.
import { escapeLatex } from './latex-macros.js';

/**
 * Gives `$`, `^` and `_` their meaning. fancyvrb also turns `-`, `,` and quotes into commands, to
 * stop ligatures, which breaks arguments such as `{-1em}`; so that is undone.
 */
export const LATEX_CODES: string =
  'codes={\\catcode`\\$=3\\catcode`\\^=7\\catcode`\\_=8\\relax' +
  '\\expandafter\\let\\expandafter\\do\\csname @makeother\\endcsname\\csname verbatim@nolig@list\\endcsname' +
  '\\expandafter\\let\\csname @noligs\\endcsname\\relax}';

/** Text that stands beside LaTeX. Under `LATEX_CODES`, two commas would join as a quote. */
export const escapeBesideLatex = (text: string, prefix: string): string =>
  escapeLatex(text, prefix).replace(/,(?=,)/g, ',{}');

/** LaTeX as it is, but for a prime, on which fancyvrb loops for ever, and a tab, which would end its group. */
export function passLatex(latex: string): string {
  return latex.replace(/\\[^\t]|\t|('+)(_?)/g, (found, primes?: string, subscript?: string) => {
    if (!primes) return found === '\t' ? ' ' : found;
    return `\\ifmmode^{${'\\prime'.repeat(primes.length)}}\\else${primes}\\fi${subscript || '{}'}`;
  });
}

const ATOM = /\\(?:[a-z]+\*?|[^\t])|[^\\{}$[\]]+|[^]/giu;
const CLOSERS: Record<string, string> = { '{': '}', $: '$', '\\(': '\\)', '[': ']' };
const isCommand = (atom = ''): boolean => atom.length > 1 && atom[0] === '\\';

/** Whether an atom starts a group. `{-` and `{#` start comments, unless they are a command's argument. */
function opens(atoms: string[], at: number): boolean {
  const [before, atom, after = ''] = [atoms[at - 1], atoms[at], atoms[at + 1]];
  if (atom === '[') return isCommand(before);
  if (atom === '$') return after !== '$';
  if (atom !== '{') return Object.hasOwn(CLOSERS, atom);
  return isCommand(before) || /[}\]^_]$/.test(before ?? '') || !/^[-#%*/!]/.test(after);
}

/** For each atom that opens a group or a formula, the atom that closes it on this line. */
function pairUp(atoms: string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  const awaited = (): string | undefined => CLOSERS[atoms[open[open.length - 1]]];
  atoms.forEach((atom, at) => {
    if (atom === '}') while (open.length > 0 && awaited() !== '}') open.pop();
    // A bracket after a command may be no argument, as in `$x\in[0,1)$`.
    if (atom === '$' || atom === '\\)') while (awaited() === ']') open.pop();
    if (atom === awaited()) pairs.set(open.pop() as number, at);
    else if (opens(atoms, at) || (atom === '{' && open.length > 0)) open.push(at);
  });
  return pairs;
}

/** `isLatex` picks the atoms and groups that pass. The rest is text, as is whatever has no partner. */
function mix(line: string, prefix: string, isLatex: (first: string, isGroup: boolean) => boolean): string {
  const atoms = line.match(ATOM) ?? [];
  const pairs = pairUp(atoms);
  let written = '';
  for (let at = 0; at < atoms.length; at++) {
    const end = pairs.get(at);
    if (isLatex(atoms[at], end !== undefined)) {
      written += passLatex(atoms.slice(at, (end ?? at) + 1).join(''));
      at = end ?? at;
    } else written += escapeBesideLatex(atoms[at], prefix);
  }
  return written;
}

const byLine = (text: string, write: (line: string) => string): string => text.split('\n').map(write).join('\n');

/** A comment whose commands, groups and formulas are LaTeX. */
export function texComment(text: string, prefix: string): string {
  // The marker that starts the comment is code, though it may be a brace.
  const marker = /^([^\s\w\\])\1*/u.exec(text)?.[0] ?? '';
  const rest = byLine(text.slice(marker.length), (line) =>
    mix(line, prefix, (first, isGroup) => isGroup || isCommand(first)),
  );
  return escapeBesideLatex(marker, prefix) + rest;
}

/** A comment whose formulas are LaTeX. */
export function mathComment(text: string, prefix: string): string {
  return byLine(text, (line) => mix(line, prefix, (first, isGroup) => isGroup && first === '$'));
}
