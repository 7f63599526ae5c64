import { dirname, resolve } from 'node:path';
import type { Host } from '@fencelight/adapters/rehype/plugin';
import { fullKit } from '@fencelight/api/kits/full';
import { Highlighter, type Settings } from '@fencelight/fence';
import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { HostCheck } from '../integration/host-check.js';
import { findPackage, versionOf } from '../integration/packages.js';
import { DiagnosticPrinter } from '../integration/printer.js';
import { highlightMdx } from '../mdx/rehype.js';

export type { Settings };

const warn = (text: string): void => console.warn(`[fencelight] ${text}`);
// The loader makes a processor for each of its compilers, and more, so what was printed is kept here.
const printer = new DiagnosticPrinter(warn);
const check = new HostCheck('Next.js', ['16'], warn);

/** The rehype plugin for @next/mdx. It prints diagnostics in the build's log, and writes each block as one string. */
export default function fencelight(this: unknown, settings?: Settings | null): (tree: Root, file: VFile) => undefined {
  const highlighter = new Highlighter(fullKit, settings);
  return (tree, file) => {
    if (file.path) check.version(versionOf(findPackage(dirname(resolve(file.path)), 'next')));
    return highlightMdx({ highlighter, printer }, tree, file, this as Host | undefined);
  };
}
