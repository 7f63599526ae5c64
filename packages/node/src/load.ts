import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fullKit } from '@fencelight/api/kits/full';
import { configure, didYouMean, type Lexer, NotFoundError, type Options, quote } from '@fencelight/core';
import type { Formatter } from '@fencelight/formatters';

interface Kind {
  readonly noun: string;
  /** The export that Pygments looks for. */
  readonly usual: string;
  readonly maker: string;
  /** A method that only this kind has. The file may use another copy of fencelight, so `instanceof` will not do. */
  readonly method: string;
}

const LEXER: Kind = { noun: 'lexer', usual: 'CustomLexer', maker: 'defineLexer', method: 'analyse' };
const FORMATTER: Kind = { noun: 'formatter', usual: 'CustomFormatter', maker: 'defineFormatter', method: 'format' };

async function importFile(path: string): Promise<Record<string, unknown>> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new NotFoundError(`${path}: There is no such file.`);
  try {
    return await import(pathToFileURL(resolve(path)).href);
  } catch (cause) {
    throw new Error(`${path} cannot be loaded: ${cause instanceof Error ? cause.message : quote(cause)}`, { cause });
  }
}

async function loadExport(kind: Kind, file: string | URL, name?: string): Promise<unknown> {
  const path = typeof file === 'string' ? file : fileURLToPath(file);
  const exports = await importFile(path);
  const fitting = Object.keys(exports).filter((key) => {
    const value = exports[key] as Record<string, unknown> | undefined;
    return typeof value?.withOptions === 'function' && typeof value[kind.method] === 'function';
  });
  const only = fitting.length === 1 ? fitting[0] : undefined;
  const chosen = name ?? ['default', kind.usual].find((key) => fitting.includes(key)) ?? only;
  if (chosen !== undefined && fitting.includes(chosen)) return exports[chosen];
  if (fitting.length === 0) throw new NotFoundError(`${path} exports no ${kind.noun} made by ${kind.maker}.`);
  const list = fitting.join(', ');
  if (name === undefined) throw new NotFoundError(`${path} exports several ${kind.noun}s. Name one of ${list}.`);
  const hint = didYouMean(name, fitting) || ` It has ${list}.`;
  throw new NotFoundError(`${path} exports no ${kind.noun} named ${quote(name)}.${hint}`);
}

/**
 * Runs a JavaScript module and gives the lexer that it exports: the one named, or else its default
 * export, `CustomLexer`, or the only one. For trusted files only.
 */
export async function loadLexerFromFile(file: string | URL, exportName?: string, options?: Options): Promise<Lexer> {
  const lexer = (await loadExport(LEXER, file, exportName)) as Lexer;
  return options === undefined ? lexer : configure(lexer, options, fullKit.registry);
}

/** As `loadLexerFromFile`, for a formatter. */
export async function loadFormatterFromFile(
  file: string | URL,
  exportName?: string,
  options?: Options,
): Promise<Formatter> {
  const formatter = (await loadExport(FORMATTER, file, exportName)) as Formatter;
  return options === undefined ? formatter : formatter.withOptions(options);
}
