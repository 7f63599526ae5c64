import type { Plugin } from './plugin.js';

/** The CSS and the client script that some plugins bring. Those of the built-in ones are in the published files. */
export function pluginAssets(plugins: readonly Plugin[] = []): { css: string; script: string } {
  // Each has a scope of its own, and one that throws does not stop the next.
  const guarded = (script: string): string => `try {\n${script}\n} catch (error) { console.error(error); }\n`;
  const distinct = (key: 'css' | 'script'): string[] => [...new Set(plugins.flatMap((plugin) => plugin[key] || []))];
  return {
    css: distinct('css')
      .map((css) => `${css}\n`)
      .join(''),
    script: distinct('script').map(guarded).join(''),
  };
}
