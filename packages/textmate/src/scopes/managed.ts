import type { LanguageScopes } from './scopes.js';

export const managed: Record<string, LanguageScopes> = {
  java: { root: 'source.java', scopes: {} },
  csharp: { root: 'source.cs', scopes: {} },
};
