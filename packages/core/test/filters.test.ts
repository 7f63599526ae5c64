import { builtinFilters, defineLexer, lexWith, Registry } from '@fencelight/core';
import { describe, expect, test } from 'vitest';

const trial = defineLexer({
  name: 'Trial',
  aliases: ['trial'],
  states: () => ({
    root: [
      [/if/i, 'Keyword'],
      [/\w+/, 'Name'],
      [/#.*/, 'Comment.Single'],
      [/[\s\\<>]/, 'Text'],
      [/./, 'Error'],
    ],
  }),
});
const registry = Registry.of([trial], builtinFilters);
const lex = (code, ...filters) => [
  ...lexWith(registry, code, registry.getByName('trial', { filters, ensurenl: false })),
];
const show = (...given) => lex(...given).map(({ type, value }) => `${type}:${value}`);
const text = (...given) =>
  lex(...given)
    .map(({ value }) => value)
    .join('');
const run = (call, ...tokens) =>
  [...registry.readFilter(call).filter(tokens.map(([type, value]) => ({ type, value })))]
    .filter(({ value }) => value)
    .map(({ type, value }) => `${type}:${value}`);

test('codetagify marks whole words in comments and docstrings', () => {
  expect(show('TODO# TODO: TODOS', 'codetagify')).toEqual([
    'Name:TODO',
    'Comment.Single:# ',
    'Comment.Special:TODO',
    'Comment.Single:: TODOS',
  ]);
  expect(show('#HACK TODO', 'codetagify(codetags=[HACK, ".*"])')).toEqual([
    'Comment.Single:#',
    'Comment.Special:HACK',
    'Comment.Single: TODO',
  ]);
  expect(run('codetagify', ['String.Doc', 'BUG'], ['Comment.Preproc', 'BUG'])).toEqual([
    'Comment.Special:BUG',
    'Comment.Preproc:BUG',
  ]);
});

test.each([
  ['', 'if aB'],
  ['case=upper', 'IF aB'],
  ['case=capitalize', 'If aB'],
])('keywordcase(%s)', (options, expected) => {
  expect(text('iF aB', `keywordcase(${options})`)).toBe(expected);
});

test('highlight retypes the names given, and only names', () => {
  expect(show('a b if', 'highlight(names=[a, if])')).toEqual([
    'Name.Function:a',
    'Text: ',
    'Name:b',
    'Text: ',
    'Keyword:if',
  ]);
  expect(show('a', 'highlight(names=a, tokentype=Token.Literal.String.Doc)')).toEqual(['String.Doc:a']);
});

test('raiseonerror says what and where', () => {
  expect(text('a\nb', 'raiseonerror')).toBe('a\nb');
  expect(() => lex('a\nbc ?', 'raiseonerror')).toThrow(
    'The filter raiseonerror found the Error token "?" at line 2, column 4.',
  );
});

test.each([
  ['', 'a b\tc\nd'],
  ['spaces=True', 'a·b\tc\nd'],
  ['spaces="_", tabs=no', 'a_b\tc\nd'],
  ['tabs=True', 'a b»       c\nd'],
  ['tabs="😀", tabsize=2', 'a b😀 c\nd'],
  ['newlines=yes', 'a b\tc¶\nd'],
])('whitespace(%s)', (options, expected) => {
  expect(text('a b\tc\nd', `whitespace(${options})`)).toBe(expected);
});

test('whitespace retypes blanks unless wstokentype is off', () => {
  expect(show('# a', 'whitespace(spaces=True)')).toEqual(['Comment.Single:#', 'Text.Whitespace:·', 'Comment.Single:a']);
  expect(show('# a', 'whitespace(spaces=True, wstokentype=False)')).toEqual(['Comment.Single:#·a']);
});

test('gobble counts characters across tokens and keeps every line', () => {
  expect(text('a bc\n\nd\n😀😀e', 'gobble(n=2)')).toBe('bc\n\n\ne');
  expect(text(' a', 'gobble')).toBe(' a');
});

test('tokenmerge joins neighbours of one type', () => {
  expect(run('tokenmerge', ['Name', 'a'], ['Text', ''], ['Name', 'b'], ['Text', ' '])).toEqual(['Name:ab', 'Text: ']);
});

test('symbols reads both notations', () => {
  expect(run('symbols', ['Text', '\\<forall>\\<and> \\<nope> \\alpha'])).toEqual(['Text:∀∧ \\<nope> \\alpha']);
  expect(run('symbols(lang=latex)', ['Keyword', '\\alpha\\Omega \\in \\index \\\\pi \\and'])).toEqual([
    'Keyword:αΩ ∈ \\index \\\\pi \\and',
  ]);
});

describe('options from strangers', () => {
  test.each([
    'keywordcase(case=camel)',
    'highlight(tokentype=Name.Mine)',
    'highlight(tokentype=constructor)',
    'whitespace(spaces=long)',
    'whitespace(spaces="\\t")',
    'whitespace(tabs=" ")',
    'whitespace(newlines="\x1b")',
    'whitespace(tabsize=17)',
    'gobble(n=-1)',
    'gobble(n=1001)',
    'symbols(lang=cobol)',
    'raiseonerror(excclass=X)',
  ])('%j is refused before any lexing', (call) => {
    expect(() => registry.readFilter(call)).toThrow(expect.objectContaining({ name: 'OptionError' }));
  });

  test('repeating a filter does not multiply the text', () => {
    const calls = Array(16).fill('whitespace(spaces=True, tabs=True, tabsize=16)');
    expect(text('a\t', ...calls)).toHaveLength(17);
  });

  test.each(builtinFilters.map(({ name }) => name))('%s is linear', (name) => {
    const start = process.cpuUsage();
    for (const piece of ['a', ' ', '\\<', 'TODO ', '\n']) run(name, ['Comment', piece.repeat(100_000)]);
    expect(process.cpuUsage(start).user).toBeLessThan(5e6);
  });
});
