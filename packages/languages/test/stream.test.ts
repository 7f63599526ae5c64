import { readFileSync } from 'node:fs';
import { Stream } from '@fencelight/core/stream/stream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allLanguages } from '../src/all.js';
import { arbitraryCode, registry, tokensOf } from './support.js';

const show = (tokens) => tokens.map(({ type, value, offset }) => `${offset} ${type}‹${value}›`).join('\n');

/** Feeds the code in pieces of the given sizes, in turn, and holds the stream to `lex` after every `stride` of them. */
function expectSameAsLex(alias, code, sizes, stride) {
  const stream = new Stream(registry.getByName(alias, { stripnl: false }), registry);
  const given = [];
  for (let at = 0, i = 0; at < code.length; i++) {
    const piece = code.slice(at, at + sizes[i % sizes.length]);
    at += piece.length;
    given.push(...stream.push(piece));
    if (i % stride === 0) expect(show([...given, ...stream.tail()])).toBe(show(tokensOf(alias, code.slice(0, at))));
  }
  expect(show([...given, ...stream.end()])).toBe(show(tokensOf(alias, code)));
}

/** The work that the stream counts, for each character, when the code comes in pieces of 20. */
function workFor(alias, code) {
  const stream = new Stream(registry.getByName(alias), registry);
  const { spent } = stream.meter;
  let credit = 0;
  for (let at = 0; at < code.length; at += 20) {
    const piece = code.slice(at, at + 20);
    stream.push(piece);
    credit += 512 + 64 * piece.length;
  }
  return (stream.meter.spent - spent + credit) / code.length;
}

const ORDINARY_WORK = 40;

describe.each(allLanguages.map(({ aliases }) => aliases[0]))('%s stream', (alias) => {
  const sample = () => readFileSync(new URL(`samples/${alias}.txt`, import.meta.url), 'utf8');
  const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });

  test('its sample has the tokens of lex, however it is cut', () => {
    fc.assert(
      fc.property(sizes, (cuts) => expectSameAsLex(alias, sample(), cuts, 61)),
      { seed: 21, numRuns: 2, endOnFailure: true },
    );
  });

  test('so has any text, at every moment', () => {
    fc.assert(
      fc.property(arbitraryCode(sample()), sizes, (code, cuts) => expectSameAsLex(alias, code, cuts, 1)),
      { seed: 22, numRuns: 8 },
    );
  });

  test('a long text is followed, with no need to fall back on plain text', () => {
    expect(workFor(alias, `${sample()}\n`.repeat(Math.ceil(8000 / sample().length)))).toBeLessThan(ORDINARY_WORK);
  });
});

const lines = (line) => line.repeat(Math.ceil(20_000 / line.length));

test('the steps through code that has been given out are let go', () => {
  const stream = new Stream(registry.getByName('js'), registry);
  for (let i = 0; i < 1000; i++) stream.push(`f("${i}"); // g\n`);
  expect(stream.follower.steps.length).toBeLessThan(50);
});

test.each([
  ['an unclosed comment', 'js', `/* ${lines('é中😀 words\n')}`],
  ['an unclosed string', 'python', `"""${lines('some words\n')}`],
  ['a string on one line', 'json', `["${lines('some words ')}`],
  ['one line of code', 'js', lines('f(a, 1); ')],
  ['a comment on one line', 'bash', `# ${lines('some words ')}`],
  ['a script', 'html', `<script>\n${lines('let a = f(1);\n')}</script><p>`],
  ['a script in a template', 'jinja', `<script>\n${lines('let a = {{ b }};\n')}</script><p>`],
  ['a fence', 'markdown', `~~~py\n${lines('a = f(1)\n')}~~~\ntext`],
  ['a fence in a quotation', 'markdown', `> ~~~py\n${lines('> a = f(1)\n')}`],
  ['front matter', 'astro', `---\n${lines('let a = f(1);\n')}---\n<p>`],
  ['a block scalar', 'yaml', `a: |\n${lines('  some words\n')}b: 1`],
  ['a heredoc', 'dockerfile', `RUN <<END\n${lines('echo "a" b\n')}END\n`],
  ['a function body', 'postgresql', `do $$\n${lines('select 1;\n')}$$;`],
  ['code without a tag', 'php', lines('$a = f(1);\n')],
  ['output without a prompt', 'console', lines('some words\n')],
  ['output after a prompt', 'console', `$ ls\n${lines('some words\n')}`],
  ['a body', 'http', `HTTP/1.1 200 OK\n\n[${lines('{"a": 1},\n')}`],
])('%s costs no more for being long (%s)', (_, alias, code) => {
  expect(workFor(alias, code)).toBeLessThan(ORDINARY_WORK);
  expectSameAsLex(alias, code, [19, 1, 23], 701);
});
