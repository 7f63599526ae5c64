import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe.each([
  ['vue', '{{', '}}'],
  ['svelte', '{', '}'],
  ['astro', '{', '}'],
])('%s', (language, open, close) => {
  test('braces in a string, a comment or an object do not end an expression', () => {
    expectTypes(language, `${open} f('}}', /* }} */ { a: { b } }, \`\${c / 2}\`) ${close} it's`, [
      ["'}}'", 'String'],
      ['/* }} */', 'Comment'],
      ['c', 'Name'],
      ['2', 'Number'],
      ["it's", 'Text'],
    ]);
  });

  test('lang chooses the language of a block', () => {
    expectTypes(language, '<script lang="ts">let a: B</script><style lang=scss>$c: 1; // d\n</style>', [
      ['B', 'Keyword.Type'],
      ['$c', 'Name.Variable'],
      ['// d', 'Comment'],
    ]);
  });

  test('a component named Style holds markup', () => {
    expectTypes(language, '<Style>a: 1</Style>', [['a: 1', 'Text']]);
  });
});

describe('vue', () => {
  test('a directive holds an expression, and a plain attribute a string', () => {
    expectTypes('vue-html', `<a b="1" :c="2" @d.e='f("g")' v-for="h in i">`, [
      ['"1"', 'String'],
      ['2', 'Number'],
      ['f', 'Name.Function'],
      ['"g"', 'String.Double'],
      ['in', 'Operator.Word'],
    ]);
  });
});

describe('svelte', () => {
  test('an expression in a quoted value may hold the same quote', () => {
    expectTypes('svelte', '<a b="c {d ? "e" : 1} f" g>', [
      ['d', 'Name'],
      ['1', 'Number'],
      ['f"', 'String'],
      ['g', 'Name.Attribute'],
    ]);
  });

  test('a closing tag is told from a regular expression', () => {
    expectTypes('svelte', '{/if}{/if/.test(a)}', [
      ['if', 'Keyword'],
      ['/if/', 'String.Regex'],
    ]);
  });

  test('the key of an each block is no call', () => {
    expectTypes('svelte', '{#each a as b (b.id)}', [
      ['as', 'Keyword'],
      ['b', 'Name.Other'],
    ]);
  });

  test('runes are built in, and stores are not', () => {
    expectTypes('svelte', '<script>a = $state($states)</script>', [
      ['$state', 'Name.Builtin'],
      ['$states', 'Name.Other'],
    ]);
  });
});

describe('astro', () => {
  test('front matter is TypeScript, and comes first', () => {
    expectTypes('astro', '---\nlet a: B\n---\nif\n---\nlet', [
      ['B', 'Keyword.Type'],
      ['if', 'Text'],
      ['let', 'Text'],
    ]);
  });

  test('an element in an expression needs no closing tag if it is void', () => {
    expectTypes('astro', "{a ? <br> : <p>it's<hr></p> ?? 1} 2", [
      [':', 'Operator'],
      ["it's", 'Text'],
      ['1', 'Number'],
      ['2', 'Text'],
    ]);
  });
});

test.each([
  [
    'vue',
    '<textarea><b>{{ 1 }}</textarea>',
    [
      ['<b>', 'Text'],
      ['1', 'Number'],
    ],
  ],
  ['svelte', '<Title><b>c</b></Title>', [['b', 'Name.Tag']]],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));
