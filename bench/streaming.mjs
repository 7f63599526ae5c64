// A block that arrives in pieces of 20 characters. `npm run bench streaming ROUNDS` sets the number of rounds.
import { pierreDark, StreamTokenizer } from '@pierre/highlights';
import { ShikiStreamTokenizer } from '@shikijs/stream';
import { createCodePlugin } from '@streamdown/code';
import { lexStream } from 'fencelight';
import streamdownFencelight from 'fencelight/streamdown';
import { createHighlighter } from 'shiki';
import { median, printTable } from './lib/measure.mjs';
import { samplesOf, source } from './lib/samples.mjs';

const LANGUAGE = 'typescript';
const PIECE = 20;
const KILOBYTES = [2, 20, 200];
/** Each size is timed over this much text, so that each meets the same code and pays for its own garbage. */
const TOTAL = 200_000;
const rounds = Number(process.argv[2] ?? 5);

const samples = samplesOf(LANGUAGE);
const highlighter = await createHighlighter({ langs: [LANGUAGE], themes: ['github-dark'] });
let made = 0;

/** Blocks of the samples, one after another. No two start alike, so that no cache has seen one. */
function blocksOf(size, total) {
  let next = 0;
  return Array.from({ length: total / size }, () => {
    const parts = [`// ${made++}`];
    for (let length = 0; length < size; length += parts.at(-1).length) parts.push(samples[next++ % samples.length]);
    return parts.join('\n').slice(0, size);
  });
}

/** Streamdown passes all the code each time. A result that is not given at once is waited for. */
const asStreamdown = (plugin) => async (code) => {
  const themes = plugin.getThemes();
  for (let end = PIECE; end <= code.length; end += PIECE) {
    const options = { code: code.slice(0, end), language: LANGUAGE, themes, isIncomplete: end < code.length };
    await new Promise((resolve) => plugin.highlight(options, resolve) && resolve());
  }
};

const piecesOf = (code) => code.match(new RegExp(`[^]{1,${PIECE}}`, 'g'));

const CONTENDERS = {
  'fencelight/streamdown': asStreamdown(streamdownFencelight()),
  '@streamdown/code': asStreamdown(createCodePlugin()),
  lexStream(code) {
    const stream = lexStream(LANGUAGE);
    for (const piece of piecesOf(code)) {
      stream.push(piece);
      stream.tail();
    }
    stream.end();
  },
  async '@shikijs/stream'(code) {
    const stream = new ShikiStreamTokenizer({ highlighter, lang: LANGUAGE, theme: 'github-dark' });
    for (const piece of piecesOf(code)) await stream.enqueue(piece);
    stream.close();
  },
  // It gives only finished lines, and nothing for the one that is growing.
  '@pierre/highlights'(code) {
    const stream = new StreamTokenizer({ lang: LANGUAGE, theme: pierreDark });
    for (const piece of piecesOf(code)) stream.pushCode(piece);
    stream.end();
    stream.dispose();
  },
};
const PAIRS = [
  ['fencelight/streamdown', '@streamdown/code'],
  ['lexStream', '@shikijs/stream'],
  ['lexStream', '@pierre/highlights'],
];

/** The mean time of a block. */
async function timeOf(feed, blocks) {
  const start = performance.now();
  for (const code of blocks) await feed(code);
  return (performance.now() - start) / blocks.length;
}

const names = Object.keys(CONTENDERS);
const times = Object.fromEntries(names.map((name) => [name, KILOBYTES.map(() => [])]));
for (let round = 0; round < rounds; round++) {
  for (const name of names) {
    // While the others ran, V8 dropped this one's compiled code. The first size must not pay for that alone.
    await timeOf(CONTENDERS[name], blocksOf(2000, TOTAL));
    for (const [i, size] of KILOBYTES.entries())
      times[name][i].push(await timeOf(CONTENDERS[name], blocksOf(1000 * size, TOTAL)));
  }
}

const medians = (name) => times[name].map(median);
const sizes = KILOBYTES.map((size) => `${size} KB`);
printTable(`Milliseconds for a block of ${LANGUAGE} from ${source}`, [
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
