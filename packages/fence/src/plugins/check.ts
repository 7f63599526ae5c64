import { didYouMean, OptionError, quote } from '@fencelight/core';
import type { Plugin } from './plugin.js';

const STAGES = ['group', 'when', 'source', 'tokens', 'line', 'block'];
const MEMBERS = [...STAGES, 'name', 'css', 'script'];

/** Throws for what is no plugin, such as a function that was not called, or a misspelt stage. */
export function checkPlugin(plugin: Plugin): void {
  if (typeof plugin !== 'object' || typeof plugin?.name !== 'string') {
    const hint = typeof plugin === 'function' ? ' Call the function.' : '';
    throw new OptionError(`A plugin is an object with a name, not ${quote(plugin)}.${hint}`);
  }
  for (const [key, value] of Object.entries(plugin)) {
    const type = STAGES.includes(key) ? 'function' : 'string';
    const where = `The plugin ${quote(plugin.name)}`;
    if (!MEMBERS.includes(key))
      throw new OptionError(
        `${where} has ${quote(key)}.${didYouMean(key, MEMBERS) || ` A plugin takes ${MEMBERS.join(', ')}.`}`,
      );
    if (value !== undefined && typeof value !== type)
      throw new OptionError(`${where} needs a ${type} as "${key}", not ${quote(value)}.`);
  }
}
