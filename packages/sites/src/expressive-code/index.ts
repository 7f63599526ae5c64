import { fullKit } from '@fencelight/api/kits/full';
import { OptionError, quote } from '@fencelight/core';
import { Highlighter } from '@fencelight/fence';
import { DiagnosticPrinter } from '../integration/index.js';
import type { ExpressiveCodePlugin } from './host.js';
import { Places } from './places.js';
import { expressiveCodePlugin, type LexingSettings, shapingSettings } from './plugin.js';

export type { LexingSettings as Settings };

/**
 * A plugin that gives Expressive Code fencelight's tokens in place of Shiki's, in the themes that it has.
 * Diagnostics go to the console unless `onDiagnostic` takes them.
 */
export default function pluginFencelight(given?: LexingSettings | null): ExpressiveCodePlugin {
  const { settings } = new Highlighter(fullKit, given);
  const [other] = shapingSettings(settings);
  if (other) throw new OptionError(`Expressive Code draws the blocks, so its plugin has no setting ${quote(other)}.`);
  const printer = new DiagnosticPrinter((text) => {
    if (!settings.onDiagnostic) console.warn(`[fencelight] ${text}`);
  });
  return expressiveCodePlugin(settings, new Places(printer, process.cwd()));
}
