import { fenceToHast } from '@fencelight/api';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { HIGHLIGHTED, magicComments } from '../../src/docusaurus/magic-comments.js';

const standard = { className: HIGHLIGHTED, line: 'highlight-next-line' };
const added = { className: 'add', line: 'add-next', block: { start: 'add-start', end: 'add-end' } };
const textOf = (node) => node.value ?? node.children.map(textOf).join('');

/** Each line, after its classes. */
function lines(code, info = 'js', comments = [standard, added], settings = {}) {
  const found = [];
  const block = fenceToHast(code, info, { ...settings, plugins: [magicComments(comments)] });
  visit(block, 'element', (node) => {
    const [first, ...classes] = node.properties.className ?? [];
    if (first === 'line') found.push(`${classes.join('.')}|${textOf(node)}`);
  });
  return found;
}

test.each([
  ['js', '// add-next'],
  ['css', '/* add-next */'],
  ['jsx', '  {/* add-next */}'],
  ['python', '#add-next'],
  ['html', '<!-- add-next -->'],
  ['sql', '-- add-next'],
  ['tex', '% add-next'],
  ['batch', 'REM add-next'],
  ['ocaml', '(* add-next *)'],
  ['json', '// add-next'],
])('in %s, %s marks the next line', (language, comment) => {
  expect(lines(`a\r\n${comment}\r\nb\r\nc\r\n`, language)).toEqual(['|a', 'add|b', '|c']);
});

test('a comment that says more, or follows code, stays', () => {
  expect(lines('// add-next, please\na // add-next')).toEqual(['|// add-next, please', '|a // add-next']);
});

test('a fence that Markdown shows keeps its comments', () => {
  expect(lines('```js\n// add-next\n```', 'md')).toEqual(['|```js', '|// add-next', '|```']);
});

test('a block is marked once it ends', () => {
  expect(lines('a\n// add-start\nb\n\n// add-end\nc\n// add-start\nd')).toEqual(['|a', 'add|b', 'add|', '|c', '|d']);
});

test('a line can have two marks, in either order', () => {
  expect(lines('// add-next\n// highlight-next-line\na\nb')).toEqual(['hll.add|a', '|b']);
  expect(lines('// highlight-next-line\n// add-next\na\nb')).toEqual(['hll.add|a', '|b']);
});

test('classes stay with their lines when notations and titles take others away', () => {
  const code = '// src/a.js\n\n// [!code focus]\na\n// add-next\nb // [!code ++]\nc';
  expect(lines(code, 'js', undefined, { titleComments: true })).toEqual(['line-focus|a', 'line-ins.add|b', '|c']);
});

test('the site can rename the usual comment, or give it a class', () => {
  expect(lines('// look\na', 'js', [{ className: HIGHLIGHTED, line: 'look' }])).toEqual(['hll|a']);
  expect(lines('// highlight-next-line\na', 'js', [{ ...standard, className: 'lit' }])).toEqual(['lit|a']);
});

test("a range has the first entry's class, and turns the comments off", () => {
  expect(lines('// add-next\na', 'js {1}')).toEqual(['hll|// add-next', '|a']);
  expect(lines('a\nb', 'js {2}', [added, standard])).toEqual(['|a', 'add|b']);
});
