import type { LanguageScopes } from './scopes.js';

export const shells: Record<string, LanguageScopes> = {
  bash: { root: 'source.shell', scopes: {} },
};
