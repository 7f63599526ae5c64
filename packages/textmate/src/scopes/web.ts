import type { LanguageScopes } from './scopes.js';

export const web: Record<string, LanguageScopes> = {
  javascript: { root: 'source.js', scopes: {} },
  jsx: { root: 'source.js.jsx', scopes: {} },
  typescript: { root: 'source.ts', scopes: {} },
  tsx: { root: 'source.tsx', scopes: {} },
};
