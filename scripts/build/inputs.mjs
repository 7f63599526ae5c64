// What the build starts from.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { ENTRIES } from './entries.mjs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Each entry's source, by the name of its file in dist/: `fencelight/remark/core` is `remark-core`. */
export const entries = Object.fromEntries(
  Object.entries(ENTRIES).map(([name, source]) => [name.split('/').slice(1).join('-') || 'index', source]),
);

/** These go into the bundle, since Node would load their many files slowly. */
const INLINED = ['hast-util-to-html'];

const { dependencies, peerDependencies } = read('package.json');
const installed = Object.keys({ ...dependencies, ...peerDependencies })
  .filter((name) => !INLINED.includes(name))
  .map((name) => name.replace('@types/', ''));

/** Whether an import is left for the user's install to supply. */
export const isDependency = (id) =>
  id.startsWith('node:') || installed.some((name) => id === name || id.startsWith(`${name}/`));

/** TypeScript's own binary. */
export function tscPath() {
  const { platform, arch } = process;
  const manifest = createRequire(import.meta.url).resolve(`@typescript/typescript-${platform}-${arch}/package.json`);
  return resolve(manifest, '../lib', platform === 'win32' ? 'tsc.exe' : 'tsc');
}

let evaluations = 0;

/** Runs a module of the source as it is now. Gives its exports, and the files that it is made of. */
export async function evaluate(input) {
  const file = resolve(`node_modules/.cache/fencelight/${process.pid}-${evaluations++}.mjs`);
  mkdirSync(resolve(file, '..'), { recursive: true });
  const { output } = await build({ input, platform: 'node', output: { file } });
  try {
    return { exports: await import(pathToFileURL(file).href), files: output[0].moduleIds };
  } finally {
    rmSync(file);
  }
}
