// The machine in WebAssembly gives what JavaScript gives. Each runs the same inputs in a process of its own.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as languages from 'fencelight/languages';
import { expect, test } from 'vitest';

const root = new URL('../../', import.meta.url);
const stored = readdirSync(new URL('dist/on-demand/tables', root)).map((file) => file.replace('.bin', ''));
const names = Object.entries(languages).flatMap(([name, lexer]) => (stored.includes(name) ? lexer.aliases[0] : []));

const sampleOf = (name) => readFileSync(new URL(`packages/languages/test/samples/${name}.txt`, root), 'utf8');

const RENDER = `
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
if (process.argv[1] === 'without') delete globalThis.WebAssembly;
const { fenceToHtml, lex } = await import('fencelight');
const tokens = (code, name) => { try { return [...lex(code, name)]; } catch ({ message }) { return message; } };
const results = JSON.parse(readFileSync(0, 'utf8')).map(([name, code]) =>
  createHash('md5').update(JSON.stringify([fenceToHtml(code, name), tokens(code, name)])).digest('hex'));
const loaded = Object.keys(createRequire(import.meta.url).cache).some((path) => path.endsWith('python.cjs'));
console.log(JSON.stringify({ results, loaded }));`;

function render(way, cases) {
  const options = { cwd: root, input: JSON.stringify(cases), encoding: 'utf8' };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', RENDER, way], options));
}

function differing(cases) {
  const [a, b] = ['with', 'without'].map((way) => render(way, cases).results);
  return cases.filter((_, i) => a[i] !== b[i]).map(([name, code]) => [name, code.slice(0, 300)]);
}

test('only the machine lexes a language without loading its rules', () => {
  expect(['with', 'without'].map((way) => render(way, [['python', 'x = 1']]).loaded)).toEqual([false, true]);
});

test('the two agree on samples, and on pieces of them among odd characters', () => {
  const odd = fc.constantFrom(...'éÿ中\u00a0😀𝐀\u212a§\0&<"\'`\\/*#${}[]()\n ', '\ud800', '\udc00');
  const cases = names.flatMap((name) => {
    const sample = sampleOf(name);
    const slice = fc.tuple(fc.nat(sample.length), fc.nat(80)).map(([start, size]) => sample.slice(start, start + size));
    const pieces = fc.sample(fc.array(fc.oneof(slice, odd), { maxLength: 30, size: 'max' }), { seed: 6, numRuns: 60 });
    return [sample, '', ...pieces.map((each) => each.join(''))].map((code) => [name, code]);
  });
  expect(differing(cases)).toEqual([]);
});

test("the two agree on each other's samples, which reach more rows than the machine has room for", () => {
  expect(differing(names.flatMap((name) => names.map((other) => [name, sampleOf(other)])))).toEqual([]);
});

test('the two agree at each of the limits of the machine', () => {
  const nested = (depth, inside) => `${'`${'.repeat(depth)}${inside}${'}`'.repeat(depth)};\nx`;
  const cases = [
    // Its frames, the frames that it is given, and the engine's own limit.
    ...[100, 127, 128, 129, 300, 499, 500, 501, 1200].map((depth) => ['js', nested(depth, 'a')]),
    ['bash', `${'$( "'.repeat(20)}$(cat <<E\n$a\nE\n)${'" )'.repeat(20)}\nls`],
    // The room for texts, alone and one inside another.
    ...[131_060, 131_067, 131_068, 131_072].map((length) => ['js', 'a;'.repeat(length).slice(0, length - 1)]),
    ['html', `<script>${'a(1);'.repeat(20_000)}</script><b>x</b>`],
    // The room for HTML, narrow and wide.
    ['js', 'a<'.repeat(50_000)],
    ['js', `"中";${'a<'.repeat(9000)}`],
    // The allowance for looking ahead.
    ...['js', 'java', 'markdown', 'cpp'].flatMap((name) =>
      ['a<', '(a, ', '[', '/['].map((each) => [name, each.repeat(4000)]),
    ),
  ];
  expect(differing(cases)).toEqual([]);
});
