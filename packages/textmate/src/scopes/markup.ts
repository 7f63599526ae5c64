import type { LanguageScopes } from './scopes.js';

export const markup: Record<string, LanguageScopes> = {
  css: { root: 'source.css', scopes: {} },
};
