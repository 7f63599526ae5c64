// Works out tables for Node to load as bytes, and compiles the machine that runs them. It takes most of the build's time.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import { STORED } from './catalogue.mjs';
import { evaluate } from './inputs.mjs';

const FOLDER = 'dist/on-demand/tables';

const { tableFiles, withProgram, languages } = (await evaluate('packages/node/src/machine/for-build.ts')).exports;

mkdirSync(FOLDER, { recursive: true });
for (const [name, parts, grammar] of tableFiles(Object.fromEntries(STORED.map((name) => [name, languages[name]])))) {
  writeFileSync(`${FOLDER}/${name}.bin`, grammar ? withProgram(parts, grammar, languages[name]) : Buffer.concat(parts));
}

const flags = '--optimizeLevel 3 --enable simd --runtime stub --importMemory --noExportMemory --use abort='.split(' ');
const { error } = await asc.main(
  ['packages/node/assembly/index.ts', '-o', `${FOLDER}/machine.wasm`, ...flags],
  process,
);
if (error) throw error;
