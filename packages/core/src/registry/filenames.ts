import { Cache } from '../cache.js';

const REGEXP_BYTES = 2000;
const globs = new Cache<string, RegExp>();

function compileGlob(glob: string): RegExp {
  const source = glob.replace(/\[[^\]]+\]|\W/g, (piece) => {
    if (piece.length > 1) return piece.replace(/^\[!/, '[^');
    return piece === '*' ? '[^]*' : piece === '?' ? '[^]' : `\\${piece}`;
  });
  return new RegExp(`^${source}$`);
}

function matches(glob: string, name: string): boolean {
  if (!/[*?[]/.test(glob.slice(1))) return glob[0] === '*' ? name.endsWith(glob.slice(1)) : name === glob;
  return (globs.get(glob) ?? globs.keep(glob, compileGlob(glob), REGEXP_BYTES)).test(name);
}

/** No file system allows a longer name, and the bound keeps patterns with two stars quick. */
const LONGEST_NAME = 255;

/** How well the patterns fit a file's name: 0 for not at all, and more the more they spell out. */
export function filenameFit(patterns: readonly string[], path: string): number {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).slice(-LONGEST_NAME);
  let best = 0;
  for (const glob of patterns) {
    if (!matches(glob, name)) continue;
    // An ending says more than a beginning: Makefile.py is Python.
    const rank = glob.endsWith('*') ? 0 : glob.includes('*') ? 1 : 2;
    best = Math.max(best, rank * LONGEST_NAME + glob.replace(/\[[^\]]+\]/g, '?').length);
  }
  return best;
}
