import type { LanguageScopes } from './scopes.js';

export const systems: Record<string, LanguageScopes> = {
  go: { root: 'source.go', scopes: {} },
  rust: { root: 'source.rust', scopes: {} },
  cpp: { root: 'source.cpp', scopes: {} },
};
