import type { Scopes } from './scopes/scopes.js';

/** The scope that a quote has inside a token, by the token's own innermost scope. */
function quoteScope(stack: string): string | undefined {
  if (/(?:^| )string\.\S+ support\.type\.property-name\S*$/.test(stack))
    return 'punctuation.support.type.property-name.begin';
  return /(?:^| )string\.(?:quoted|template)\S*$/.test(stack) ? 'punctuation.definition.string.begin' : undefined;
}

/** Adds the scopes of each type's quotes. Where a grammar has none for them, they look like the rest of the token. */
export function withQuotes(scopes: Scopes): Scopes {
  const quotes = Object.entries(scopes)
    .filter(([type, stacks = []]) => !type.endsWith('.Quote') && (/^String\b/.test(type) || stacks.some(quoteScope)))
    .map(([type, stacks = []]) => [`${type}.Quote`, stacks.map((stack) => `${stack} ${quoteScope(stack) ?? ''}`)]);
  return { ...Object.fromEntries(quotes), ...scopes };
}
