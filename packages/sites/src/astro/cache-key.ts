import { createHash, randomUUID } from 'node:crypto';
import { version } from '@fencelight/api/version';
import type { Settings } from '@fencelight/fence';

/**
 * Astro keeps the rendered entries of content collections until its config changes, and leaves integrations out
 * of that comparison. This key goes into the config, and changes when a block might come out differently.
 */
export function cacheKey(settings: Settings): string {
  const { strict, languages = [], plugins = [], onBlock, onLine } = settings;
  // Astro 5 also keeps an entry that failed under `strict`. And there is no telling whether a user's code has changed.
  if (strict || languages.length + plugins.length > 0 || onBlock || onLine) return randomUUID();
  return createHash('sha256').update(version).update(JSON.stringify(settings)).digest('hex');
}
