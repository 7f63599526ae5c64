import type { LanguageScopes } from './scopes.js';

export const scripting: Record<string, LanguageScopes> = {
  python: { root: 'source.python', scopes: {} },
  ruby: { root: 'source.ruby', scopes: {} },
  php: { root: 'source.php', scopes: {} },
};
