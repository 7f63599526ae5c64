// A block that arrives in pieces of 20 characters. `npm run bench streaming ROUNDS` sets the number of rounds.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, printTable } from './lib/measure.mjs';
import { source } from './lib/samples.mjs';

const KILOBYTES = [2, 20, 200];
const PAIRS = [
  ['fencelight/streamdown', '@streamdown/code'],
  ['lexStream', '@shikijs/stream'],
  ['lexStream', '@pierre/highlights'],
];

const rounds = Number(process.argv[2] ?? 5);

// Each has a process of its own, so that none pays for what another leaves on the heap.
const child = fileURLToPath(new URL('children/stream.mjs', import.meta.url));
const names = [...new Set(PAIRS.flat())];
const times = Object.fromEntries(names.map((name) => [name, KILOBYTES.map(() => [])]));
for (let round = 0; round < rounds; round++) {
  for (const name of names) {
    const found = JSON.parse(execFileSync(process.execPath, [child, name, ...KILOBYTES]));
    for (const [i, time] of found.entries()) times[name][i].push(time);
  }
}

const medians = (name) => times[name].map(median);
const sizes = KILOBYTES.map((size) => `${size} KB`);
printTable(`Milliseconds for a block of TypeScript from ${source}`, [
  ['', ...sizes, 'second over first', 'last over second'],
  ...names.map((name) => {
    const [small, middle, large] = medians(name);
    return [name, ...[small, middle, large, middle / small, large / middle].map((each) => each.toFixed(2))];
  }),
]);
printTable("Our time as a share of the peer's", [
  ['', ...sizes],
  ...PAIRS.map(([ours, peer]) => [
    `${ours} to ${peer}`,
    ...medians(ours).map((time, i) => (time / medians(peer)[i]).toFixed(3)),
  ]),
]);
