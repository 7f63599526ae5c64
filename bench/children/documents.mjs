// Whole documents of one hostile kind: their time beside ordinary Markdown of that size, and the memory held afterwards.
import { fenceToHast, fenceToHtml, getAllLexers } from 'fencelight';
import markdownItFencelight from 'fencelight/markdown-it';
import rehypeFencelight from 'fencelight/rehype';
import remarkFencelight from 'fencelight/remark';
import MarkdownIt from 'markdown-it';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { repeatTo } from '../lib/pieces.mjs';
import { ownSample } from '../lib/samples.mjs';

const LARGEST = 2_000_000;
/** The size of a document of many fences. */
const MANY = 200_000;
const QUIET = { onDiagnostic() {} };

const fill = (piece, size = LARGEST) => repeatTo(piece, size).slice(0, size);
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i));

function cpuTime(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function heldMegabytes() {
  gc();
  gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

/** Each input below is its size, and a function that renders it. */
const block = (info, code) => [code.length, () => fenceToHtml(code, info, QUIET)];

function fences(infoOf, code, settings = QUIET) {
  const count = Math.ceil(MANY / (infoOf(1000).length + code.length + 9));
  return [MANY, () => list(count, (i) => fenceToHtml(code, infoOf(i), settings).length)];
}

/** The host's parser runs beforehand, since its time is not ours. */
function throughUnified(markdown, ...plugins) {
  const processor = unified().use(remarkParse).use(plugins);
  const tree = processor.parse(markdown);
  return [markdown.length, () => processor.runSync(tree, markdown)];
}

function throughMarkdownIt(markdown, settings) {
  return [markdown.length, () => new MarkdownIt().use(markdownItFencelight, settings).render(markdown)];
}

/** Other languages' code reaches many cells that a lexer's own never does. This fills far more than the budget. */
function everyLanguageOnEverySample(sample) {
  const names = getAllLexers().map(({ aliases }) => aliases[0]);
  const samples = names.filter((name) => name !== 'text').map(ownSample);
  for (const name of names) {
    for (const code of samples) fenceToHtml(code, name, QUIET);
    sample();
  }
}

function pages() {
  for (let i = 0; i < 150; i++) {
    const [info, code] = `js title="the page numbered ${i}"|const page = ${i};\n|${fill('x', 1e6)}`.split('|');
    fenceToHast(code, info);
  }
}

/** Each mix of colours and attributes is a token type, and those are kept for good. */
function everyTerminalStyle() {
  const colours = (base) => [base + 9, ...list(8, (i) => base + i), ...list(8, (i) => base + 60 + i)];
  const attributes = list(32, (bits) => [0, ...[1, 2, 3, 4, 9].filter((_, i) => (bits >> i) & 1)].join(';'));
  for (const colour of colours(30)) {
    const log = colours(40).flatMap((background) => attributes.map((each) => `\x1b[${each};${colour};${background}ma`));
    fenceToHtml(log.join(''), 'ansi');
  }
}

const tildes = `${'~'.repeat(160_000)}js {1}\na\n`;
const whitespace = (options) => `text(filters=[${list(12, () => `"whitespace${options}"`)}])`;
const ordinary = fill(ownSample('javascript'));

/** The most that each may cost, as a multiple of ordinary code of its size. A short fence has a cost of its own. */
const [BLOCK, TRANSCRIPT, FENCES, NEW_OPTIONS] = [10, 100, 200, 1000];
const TIMED = [
  ['plain, with numbers and marks', BLOCK, () => block('py linenos {1}', fill('a\n', LARGEST + 2))],
  ['100 words that occur', BLOCK, () => block(`js ${'"a" '.repeat(100)}`, fill('a'))],
  ['8 words that nearly occur', BLOCK, () => block(`js ${'"ab" '.repeat(8)}`, fill('a'))],
  ['a word at every other character', BLOCK, () => block('text "a"', fill('a '))],
  ['12 whitespace filters on tabs', BLOCK, () => block(whitespace(''), fill('\t'))],
  ['12 that draw the tabs', BLOCK, () => block(whitespace('(tabs=True)'), fill('\t'))],
  ['a header line of meta', BLOCK, () => block('', `:::js {${fill('/a,', LARGEST - 9)}}`)],
  ['160,000 tildes, remark', BLOCK, () => throughUnified(tildes, remarkFencelight, remarkRehype)],
  ['160,000 tildes, rehype', BLOCK, () => throughUnified(tildes, remarkRehype, rehypeFencelight)],
  ['160,000 tildes, markdown-it', BLOCK, () => throughMarkdownIt(tildes)],
  ...[
    ['console', '$ a\n'],
    ['console', '$ cat <<A\n'],
    ['console', '$ a "\nb\n'],
    ['console', 'a'],
    ['pycon', '>>> (\n... a\n'],
  ].map(([name, piece]) => [`${name} of ${JSON.stringify(piece)}`, TRANSCRIPT, () => block(name, fill(piece, MANY))]),
  ['huge ranges and numbers', FENCES, () => fences((i) => `js {1-${1e9 + i}} showLineNumbers=999999999`, 'a')],
  ['the longest info strings', FENCES, () => fences((i) => `js {${fill('/a,', 4080)}} ${i}`, 'a')],
  ['wide tabs', FENCES, () => fences(() => 'js(tabsize=64)', fill('\t', 1000))],
  ['many blocks of filters', FENCES, () => fences(() => whitespace('(tabs=True)'), fill('\t', 5000))],
  ['inline code', FENCES, () => throughMarkdownIt(fill('`a{:js}` ', MANY), { inlineCode: true })],
  ['guessing', NEW_OPTIONS, () => fences(() => '', 'let a = 1', { guess: true })],
  ['unknown languages', NEW_OPTIONS, () => fences((i) => `lang${i}`, 'a')],
  ['new PHP options', NEW_OPTIONS, () => fences((i) => `php(disabledmodules=[n${i}])`, '<?php echo strlen($a);')],
  ['new prompts', NEW_OPTIONS, () => fences((i) => `console(prompt="p${i}>")`, 'p1> ls')],
];

const start = heldMegabytes();
const results = [];
const perCharacter = Math.min(...list(5, () => cpuTime(block('js', ordinary)[1]))) / LARGEST;
for (const [name, most, prepare] of TIMED) {
  const [size, render] = prepare();
  const ratio = cpuTime(render) / (size * perCharacter);
  const held = heldMegabytes() - start;
  results.push({ name, ratio, held, isRight: ratio <= most && held <= 64 });
}

const settingsKept = list(2000, () => ({}));
const HELD = [
  ['150 pages of 1 MB', pages],
  [
    '2,000 settings objects',
    () => settingsKept.map((settings) => list(20, (i) => fenceToHtml('a', `js {1} ${i}`, settings).length)),
  ],
  ['every style of a terminal', everyTerminalStyle],
  ['every language on every sample, at most', everyLanguageOnEverySample],
];
for (const [name, render] of HELD) {
  let held = 0;
  const sample = () => {
    held = Math.max(held, heldMegabytes() - start);
  };
  render(sample);
  sample();
  results.push({ name, held, isRight: held <= 64 });
}
console.log(JSON.stringify(results));
