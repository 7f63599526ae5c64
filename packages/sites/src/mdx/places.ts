import { relative } from 'node:path';
import type { Place } from '@fencelight/fence';
import type { Point } from 'unist';
import type { VFile } from 'vfile';
import { Origins } from '../integration/origins.js';
import type { DiagnosticPrinter } from '../integration/printer.js';

/**
 * Gives the place in the file of what MDX found at `start`, which is after `mdx-code-block` is unwrapped and the site's
 * preprocessor has run. A node that a plugin made has none.
 */
export function placesIn(file: VFile, printer: DiagnosticPrinter): (start: Point | undefined) => Place {
  const parsed = String(file);
  const { path = '' } = file;
  let origins: Origins | undefined;
  function locate(start: Point | undefined): Point {
    if (!start) return { line: 1, column: 1 };
    origins ??= new Origins(parsed, path ? [path] : []);
    return origins.find(start);
  }
  return (start) => printer.place(relative('', path) || 'MDX', () => locate(start), parsed);
}
