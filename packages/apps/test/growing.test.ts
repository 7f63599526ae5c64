import { readFileSync } from 'node:fs';
import { fullKit } from '@fencelight/api/kits/full';
import { withoutHalfTyped } from '@fencelight/apps/growing/half-typed';
import { GrowingTree } from '@fencelight/apps/growing/tree';
import { findCode, Highlighter } from '@fencelight/fence';
import fc from 'fast-check';
import { fenceToHast } from 'fencelight';
import streamdownFencelight from 'fencelight/streamdown';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../../test/support.js';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const sample = (language) => read(`packages/languages/test/samples/${language}.txt`);
const cases = ['marks', 'options']
  .flatMap((name) => read(`test/cases/${name}.jsonl`).trim().split('\n'))
  .map((line) => JSON.parse(line))
  .filter(({ code, info }) => code?.length < 600 && info !== undefined);

function* prefixes(code, step) {
  for (let end = 0; end < code.length; end += step) yield code.slice(0, end);
  yield code;
}

/** At each step the tree and the problems are those of a block that is given whole. */
function expectSameAsWhole(codes, info, settings = {}) {
  const growing = new GrowingTree(new Highlighter(fullKit, settings));
  let found = [];
  const reporting = { ...settings, onDiagnostic: ({ code }) => found.push(code) };
  for (const code of codes) {
    found = [];
    const { tree, problems } = growing.draw(code, info, false);
    const wanted = fenceToHast(code, info, reporting);
    if (JSON.stringify(tree) !== JSON.stringify(wanted)) expect(tree, `${info}\n${code}`).toEqual(wanted);
    expect(problems.map((problem) => problem.code)).toEqual(found);
  }
}

describe('a growing tree is the tree of fenceToHast', () => {
  test("in the adapters' cases, a character at a time", () => {
    expect(cases.length).toBeGreaterThan(100);
    for (const { code, info, settings } of cases) expectSameAsWhole(prefixes(code, 1), info, settings);
  });

  test.each([
    ['python', ''],
    ['php', ' linenos collapse={3-9} /e/'],
    ['markdown', ' {4,30-40}'],
    ['html', '(tabsize=2, stripall=True)'],
    ['console', ' caption="a" ins={"A":2}'],
    ['javascript', '(filters=["keywordcase(case=upper)"])'],
  ])('in %s%s', (language, rest) => {
    const codes = [...prefixes(sample(language).slice(0, 1500), 17)];
    expectSameAsWhole(codes, language + rest, { frames: true, titleComments: true });
    // As Markdown gives them.
    expectSameAsWhole(
      codes.map((code) => `${code}\n`),
      language + rest,
    );
  });

  test('for any text, which also shrinks', () => {
    const pieces = [
      'a',
      '\n',
      '\n',
      '\r\n',
      '\r',
      ' ',
      '"',
      '`',
      '/*',
      '*/',
      '// ',
      '+',
      '-',
      '😀',
      '\ufeff',
      '[!code ++]',
      '[!code word:a]',
      'highlight-start',
      'highlight-end',
      -3,
    ];
    const infos = [
      'js',
      'js linenos=99',
      'diff-js',
      'js collapse={2-3} /a/',
      'text',
      'js(ensurenl=False)',
      'js(stripnl=True)',
    ];
    const steps = fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' });
    fc.assert(
      fc.property(steps, fc.constantFrom(...infos), fc.constantFrom(40, 1000), (list, info, maxLength) => {
        let code = '';
        const codes = list.map((piece) => (code = piece < 0 ? code.slice(0, piece) : code + piece));
        expectSameAsWhole(codes, info, { maxLength });
        const plugin = streamdownFencelight({ maxLength });
        for (const each of codes) {
          const block = { code: each, language: info };
          expect(plugin.highlight(block)).toEqual(streamdownFencelight({ maxLength }).highlight(block));
        }
      }),
      { seed: 16, numRuns: 300 },
    );
  });
});

test.each(['python', 'python linenos', 'php', 'markdown'])('%s makes few new nodes for each piece', (info) => {
  const code = info === 'markdown' ? `~~~js\n${'let a = f(1);\n'.repeat(400)}` : 'a = f(1); # b\n'.repeat(400);
  const growing = new GrowingTree(new Highlighter(fullKit));
  const seen = new Set();
  let nodes = [];
  for (const each of prefixes(code, 20)) {
    nodes = findCode(growing.draw(each, info, true).tree).children;
    for (const node of nodes) seen.add(node);
  }
  expect(seen.size).toBeLessThan(3 * nodes.length + 400);
});

test.each([
  ['js', 'a(); // [!code ++]\nb(); /* [!code hl] */\n// highlight-next-line\nc();'],
  ['python', 'a = 1  # [!code focus:2]\n# [!code word:b]\nb = 2'],
  ['html', '<a> <!-- [!code --] -->\n<b>'],
  ['jsx', '<a>\n  <b/> {/* [!code error] */}\n</a>'],
])('nothing that %s shows is taken back', (info, code) => {
  const growing = new GrowingTree(new Highlighter(fullKit));
  const final = textOf(findCode(fenceToHast(code, info)));
  for (const each of prefixes(`${code}\n\`\``, 1)) {
    const shown = textOf(findCode(growing.draw(withoutHalfTyped(each, true), info, true).tree)).trimEnd();
    expect(final.slice(0, shown.length)).toBe(shown);
  }
});

test('unless more is sure to come, plain code does not wait', () => {
  for (const code of ['a -', 'a[', 'a; //', 'a[!b', '# h', 'a = `']) expect(withoutHalfTyped(code, false)).toBe(code);
  expect(withoutHalfTyped('a // [!code +\n', false)).toBe('a');
});
