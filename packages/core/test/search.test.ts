import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toRegExp } from '../src/engine/dialect.js';
import { compileSearch, findAll } from '../src/engine/search.js';

const free = () => {};

function stepsOf(source, text) {
  let steps = 0;
  const meter = (more) => (steps += more);
  Array.from(findAll(compileSearch(source, free), text, meter));
  return steps;
}

const { pattern } = fc.letrec((tie) => ({
  atom: fc.constantFrom('a', 'b', '.', '[^a]', '\\s', '\\w', '😀', 'é'),
  edge: fc.constantFrom('^', '$', '\\b', '(?!a)', '(?<=b)', '(?<!😀)', '(?=a+b)'),
  count: fc.constantFrom('', '', '*', '+', '?', '*?', '+?', '{2}', '{1,2}'),
  counted: fc.tuple(tie('atom'), tie('count')).map((parts) => parts.join('')),
  group: fc
    .tuple(fc.constantFrom('(', '(?:'), tie('pattern'), fc.constantFrom('', '', '+', '*'))
    .map(([opener, body, count]) => `${opener}${body})${count}`),
  item: fc.oneof({ maxDepth: 2 }, tie('counted'), tie('counted'), tie('edge'), tie('group')),
  sequence: fc.array(tie('item'), { minLength: 1, maxLength: 3 }).map((items) => items.join('')),
  pattern: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((items) => items.join('|')),
}));

test('finds the matches and groups that RegExp finds', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'a', 'b', ' ', '\n', '😀', 'é'), maxLength: 12 });
  let compared = 0;
  fc.assert(
    fc.property(pattern, text, (source, sample) => {
      const search = compileSearch(source, free);
      if (!search) return;
      compared++;
      const wanted = [...sample.matchAll(toRegExp({ source, flags: '' }, 'dg'))]
        // V8 can find an empty match between the halves of a character.
        .filter(({ index }) => !/[\udc00-\udfff]/.test(sample[index] ?? ''))
        .map(({ indices }) => indices.filter(Boolean));
      expect([...findAll(search, sample, free)]).toEqual(wanted);
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(compared).toBeGreaterThan(1000);
});

test.each(['(?:a+)+b', '(?:a|aa)+b', 'a*a*a*b', 'a.*b|a', '[ab]*a[ab]{30}c'])('/%s/ takes linear work', (source) => {
  expect(stepsOf(source, 'a'.repeat(8000)) / stepsOf(source, 'a'.repeat(2000))).toBeLessThan(4.1);
});

test.each([
  '(a)\\1',
  '(?<=ab)c',
  'a(?!bc)',
  '(a)+',
  '(?:(?:a{100}){100}){100}',
  '('.repeat(2000) + ')'.repeat(2000),
  '(',
])('refuses what it cannot match exactly, or in bounded room: %#', (source) =>
  expect(compileSearch(source, free)).toBeUndefined(),
);
