import type { LanguageScopes } from './scopes.js';

export const systems: Record<string, LanguageScopes> = {
  cpp: { root: 'source.cpp', scopes: {} },
};
