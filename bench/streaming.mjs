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
const rounds = Number(process.argv[2] ?? 5);

const text = samplesOf(LANGUAGE).join('\n');
const highlighter = await createHighlighter({ langs: [LANGUAGE], themes: ['github-dark'] });
let blocks = 0;
/** No two start alike, so that no cache has seen one. */
const blockOf = (size) => `// ${blocks++}\n${text.repeat(Math.ceil(size / text.length))}`.slice(0, size);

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

async function timeOf(feed, code) {
  const start = performance.now();
  await feed(code);
  return performance.now() - start;
}

const names = Object.keys(CONTENDERS);
const times = Object.fromEntries(names.map((name) => [name, KILOBYTES.map(() => [])]));
for (const name of names) await CONTENDERS[name](blockOf(20_000));
for (let round = 0; round < rounds; round++)
  for (const [i, size] of KILOBYTES.entries())
    for (const name of names) times[name][i].push(await timeOf(CONTENDERS[name], blockOf(1000 * size)));

const medians = (name) => times[name].map(median);
const sizes = KILOBYTES.map((size) => `${size} KB`);
printTable(`Milliseconds for ${LANGUAGE} from ${source}`, [
  ['', ...sizes, 'last over second'],
  ...names.map((name) => [
    name,
    ...[...medians(name), medians(name)[2] / medians(name)[1]].map((each) => each.toFixed(1)),
  ]),
]);
printTable("Our time as a share of the peer's", [
  ['', ...sizes],
  ...PAIRS.map(([ours, peer]) => [
    `${ours} to ${peer}`,
    ...medians(ours).map((time, i) => (time / medians(peer)[i]).toFixed(3)),
  ]),
]);
