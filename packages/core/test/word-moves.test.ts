import { defineLexer, pop, push, Registry, tokenize, words } from '@fencelight/core';
import { expect, test } from 'vitest';

const keywords = words({ Keyword: 'def very end' }, 'Name', {
  ignoreCase: true,
  moves: { DEF: push('name'), very: push() },
});
const blank = [/\s+/, 'Text'];
const lexer = defineLexer({
  name: 'Moves',
  aliases: ['moves'],
  states: () => ({
    root: [blank, [/\w+/, keywords, push('next')]],
    name: [blank, [/\w+/, 'Name.Function', pop]],
    next: [blank, [/\w+/, 'String', pop]],
  }),
});

test.each([false, true])("a word's move replaces the rule's (rules in order: %s)", (inOrder) => {
  // The second time round, the table is filled and the hot loop runs.
  const { text, tokens } = tokenize('Def a very b c end d '.repeat(2), lexer, Registry.of([]), undefined, inOrder);
  const types = [...tokens.tokens(text)].map(({ type }) => type).filter((type) => type !== 'Text');
  const once = ['Keyword', 'Name.Function', 'Keyword', 'Name', 'String', 'Keyword', 'String'];
  expect(types).toEqual([...once, ...once]);
});
