// Feeds blocks in pieces to one contender. The arguments are its name, and the blocks' sizes in KB.
import { samplesOf } from '../lib/samples.mjs';

const LANGUAGE = 'typescript';
const PIECE = 20;
/** Each size is timed over this much text, so that each meets the same code and pays for its own garbage. */
const TOTAL = 200_000;
const LEAST_TIME = 1000;

const samples = samplesOf(LANGUAGE);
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

/** Each loads only itself, and gives a function that feeds it a block. */
const CONTENDERS = {
  'fencelight/streamdown': async () => asStreamdown((await import('fencelight/streamdown')).default()),
  '@streamdown/code': async () => asStreamdown((await import('@streamdown/code')).createCodePlugin()),
  async lexStream() {
    const { lexStream } = await import('fencelight');
    return (code) => {
      const stream = lexStream(LANGUAGE);
      for (const piece of piecesOf(code)) {
        stream.push(piece);
        stream.tail();
      }
      stream.end();
    };
  },
  async '@shikijs/stream'() {
    const { ShikiStreamTokenizer } = await import('@shikijs/stream');
    const { createHighlighter } = await import('shiki');
    const highlighter = await createHighlighter({ langs: [LANGUAGE], themes: ['github-dark'] });
    return async (code) => {
      const stream = new ShikiStreamTokenizer({ highlighter, lang: LANGUAGE, theme: 'github-dark' });
      for (const piece of piecesOf(code)) await stream.enqueue(piece);
      stream.close();
    };
  },
  // It gives only finished lines, and nothing for the one that is growing.
  async '@pierre/highlights'() {
    const { pierreDark, StreamTokenizer } = await import('@pierre/highlights');
    return (code) => {
      const stream = new StreamTokenizer({ lang: LANGUAGE, theme: pierreDark });
      for (const piece of piecesOf(code)) stream.pushCode(piece);
      stream.end();
      stream.dispose();
    };
  },
};

/** The mean time of a block. A quick contender is given more blocks, so that a pause weighs the same for all. */
async function timeOf(feed, size) {
  let [time, count] = [0, 0];
  while (time < LEAST_TIME) {
    const blocks = blocksOf(size, TOTAL);
    const start = performance.now();
    for (const code of blocks) await feed(code);
    time += performance.now() - start;
    count += blocks.length;
  }
  return time / count;
}

const [name, ...kilobytes] = process.argv.slice(2);
const feed = await CONTENDERS[name]();
// This is not counted, so that the first size does not pay for the JIT alone.
await timeOf(feed, 2000);
const times = [];
for (const size of kilobytes) times.push(await timeOf(feed, 1000 * size));
console.log(JSON.stringify(times));
