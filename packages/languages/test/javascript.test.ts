import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe.each(['javascript', 'jsx', 'typescript', 'tsx'])('%s', (language) => {
  test.each([
    'if (a) /"/.source',
    'if(f(a, (b))) /"/.test(c)',
    'while (a[0]) /"/g.lastIndex',
    'for (const a of b) /"/[c](a)',
    'if (a) b; else if (c)\n  /"/.exec(d)',
  ])('a regular expression may follow a condition: %j', (code) => {
    expectTypes(language, `${code}; let e`, [
      ['/"/', 'String.Regex'],
      ['let', 'Keyword'],
    ]);
  });

  test.each(['f(a) /b/ 2', 'if ((a) /b/ 2) c', 'if (a) (b) /b/ 2', 'Symbol.for(a) /b/ 2', 'notif (a) /b/ 2'])(
    'any other parenthesis ends a value: %j',
    (code) =>
      expectTypes(language, code, [
        ['/', 'Operator'],
        ['/', 'Operator'],
      ]),
  );

  test.each([
    'f({ a: <KEY>, b: 3 });',
    'f(<host>, <port>, 3);',
    'f({ a: <your-key> }, 3);',
    'f([<Item>], 3)',
    'a = <API_KEY>\nb = 3',
    'a = <user_id> + 3',
  ])('a placeholder opens no element: %j', (code) => {
    expectTypes(language, `${code}\ng("h")`, [
      ['3', 'Number'],
      ['"h"', 'String'],
    ]);
  });
});

describe.each(['javascript', 'jsx', 'tsx'])('elements in %s', (language) => {
  test('text may start with a mark that would end a placeholder', () => {
    expectTypes(language, "a = <b>, it's 3</b>; let c", [
      [", it's 3", 'Text'],
      ['let', 'Keyword'],
    ]);
  });

  test.each([
    "import the team's files",
    "import data from a friend's site",
    "export what you've made",
    "let them know it's done",
    "const isn't var",
    "function calls aren't free",
  ])('a line of text may start with a keyword: %j', (line) => {
    expectTypes(language, `a = <p>\n${line}\n</p>;\nlet b`, [
      [line, 'Text'],
      ['p', 'Name.Tag'],
      ['let', 'Keyword'],
    ]);
  });

  test.each([
    'import a from "b"',
    'import a, { b } from "c"',
    'import "a"',
    'export default a',
    'export { a }',
    'const a = 1',
    'const [a] = b',
    'let a;',
    'function a() {}',
  ])('one left open ends before a declaration: %j', (line) => {
    expectTypes(language, `x = <p>\n${line}`, [[line.split(' ')[0], 'Keyword']]);
  });
});
