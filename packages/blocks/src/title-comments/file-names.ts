// A comment such as `// console.log` or `# os.path` has the shape of a file's name, and is none.
import { unicodeRegExp } from '@fencelight/core';
import type { Fence } from '@fencelight/fence';
import { isShell } from '../shells.js';

const TWO_LETTERS = unicodeRegExp(String.raw`\p{L}{2}`);

const set = (words: string): Set<string> => new Set(words.split(' '));

const SHELL = set('sh bash zsh ksh fish nu bat cmd ps1 psd1 psm1 env');
/** Languages, and the endings of their files, in one set for each family. */
const FAMILIES = [
  set('javascript typescript js mjs cjs jsx ts mts cts tsx html htm vue svelte astro mdx'),
  set('json jsonc json5 yaml yml toml ini cfg conf env csv xml properties'),
  set('css scss sass less styl pcss'),
  set('markdown md mdx mdoc'),
  set('python py pyi pyx'),
];
const ENDING = /[^./\\]\.([a-z][a-z\d]{0,9})$/;

export function hasFittingEnding(name: string, fence: Fence): boolean {
  const ending = ENDING.exec(name)?.[1];
  if (!ending || name.includes('//')) return false;
  if (isShell(fence)) return SHELL.has(ending);
  const own = FAMILIES.filter((family) => family.has(fence.language));
  return own.length === 0 || own.some((family) => family.has(ending));
}

/** A rooted path, a dotfile, or small letters with a separator. */
export function isPath(name: string): boolean {
  if (/[/\\]$|\/\//.test(name) || !TWO_LETTERS().test(name)) return false;
  return /^(?:(?:~|\.{0,2})[/\\]|[a-z]:\\|\.[a-z][\w.-]*$)/i.test(name) || /^[a-z\d_.-]+(?:\/[a-z\d_.-]+)+$/.test(name);
}
