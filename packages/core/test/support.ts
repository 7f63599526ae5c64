import { defineLexer, lexWith, Registry, tokenize } from '@fencelight/core';

export const registry = Registry.of([]);
export const lexer = (states, more = {}) =>
  defineLexer({ name: 'Trial', aliases: ['trial'], states: () => states, ...more });

/** Tokens as "Type:value", without a final newline being added. */
export function show(code, language, inOrder = false) {
  const { text, tokens } = tokenize(
    code,
    language.withOptions({ ensurenl: false, stripnl: false }),
    registry,
    undefined,
    inOrder,
  );
  return [...tokens.tokens(text)].map(({ type, value }) => `${type}:${value}`);
}

export const textOf = (code, language) => [...lexWith(registry, code, language)].map(({ value }) => value).join('');
