// Each limit, at it and past it, under a 256 MB heap: the right diagnostic, no overflow, and no lost text.
// Then whole documents: what they cost beside ordinary code, and what stays in memory.
import { inNewProcess, printTable } from './lib/measure.mjs';

const results = inNewProcess('limits', [], ['--max-old-space-size=256']);
const slowest = new Map(results.toSorted((a, b) => a.time - b.time).map((result) => [result.name, result]));
const failures = results.filter(({ isRight }) => !isRight);
const row = ({ name, detail, time, isRight }) => [name, detail, time.toFixed(0), isRight ? 'right' : 'WRONG'];
printTable('The slowest case of each kind', [
  ['', '', 'ms', ''],
  ...[...new Set([...slowest.values(), ...failures])].map(row),
]);

const documents = inNewProcess('documents', [], ['--expose-gc']);
printTable('Whole documents', [
  ['', 'times ordinary code', 'MB held', ''],
  ...documents.map(({ name, ratio, held, isRight }) => [
    name,
    ratio?.toFixed(1) ?? '',
    held.toFixed(0),
    isRight ? 'right' : 'WRONG',
  ]),
]);

const all = [...results, ...documents];
const failed = all.filter(({ isRight }) => !isRight).length;
console.log(`\n${all.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
