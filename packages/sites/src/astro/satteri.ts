import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter, type Settings } from '@fencelight/fence';
import { DiagnosticPrinter } from '../integration/index.js';
import { type SatteriPlugin, satteriPlugin } from './satteri-plugin.js';

export type { Settings };

/**
 * A Sätteri HAST plugin that highlights code blocks. It carries every language. Sätteri hands no
 * diagnostics to its caller, so they go to the console unless `onDiagnostic` takes them.
 */
export default function satteriFencelight(settings?: Settings | null): SatteriPlugin {
  const highlighter = new Highlighter(fullKit, settings);
  const printer = new DiagnosticPrinter((text) => {
    if (!highlighter.settings.onDiagnostic) console.warn(`[fencelight] ${text}`);
  });
  return satteriPlugin({ highlighter, printer, root: process.cwd() });
}
