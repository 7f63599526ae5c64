// What a new process pays: for its first fence, for every fence once, and for a whole site. An argument sets the rounds.
import { inNewProcess, interleave, printTable } from './lib/measure.mjs';

const rounds = Number(process.argv[2] ?? 21);

/** The first name is ours. */
function race(title, script, names) {
  const contenders = names.map((name) => [name || 'no highlighter', () => inNewProcess(script, name ? [name] : [])]);
  const times = Object.entries(interleave(Object.fromEntries(contenders), rounds));
  const rows = times.map(([name, time]) => [name, time.toFixed(1), (times[0][1] / time).toFixed(2)]);
  printTable(title, [['', 'ms', 'our time, as a share of it'], ...rows]);
}

race('Import, and highlight one fence', 'first-fence', ['fencelight', '@pierre/highlights']);
race('Import, and highlight every fence once', 'every-fence', [
  'fencelight',
  'fencelight, without WebAssembly',
  '@pierre/highlights',
  'Prism',
]);
race('100 pages with 2,600 fences, through unified', 'site', ['fencelight/rehype', '', 'rehype-highlight']);
