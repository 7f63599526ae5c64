import type { LanguageScopes } from './scopes.js';

export const data: Record<string, LanguageScopes> = {
  json: { root: 'source.json', scopes: {} },
  yaml: { root: 'source.yaml', scopes: {} },
  toml: { root: 'source.toml', scopes: {} },
  sql: { root: 'source.sql', scopes: {} },
};
