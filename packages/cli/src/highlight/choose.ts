import { findLexerForFilename, guessLexer, guessLexerForFilename, parseLexer } from '@fencelight/api';
import { fullKit } from '@fencelight/api/kits/full';
import { type Filter, type Lexer, NotFoundError, quote, text } from '@fencelight/core';
import { type Formatter, getAllFormatters, getFormatterByName, getFormatterForFilename } from '@fencelight/formatters';
import { loadFormatterFromFile, loadLexerFromFile } from '@fencelight/node';
import { Failure } from '../io/messages.js';
import type { Flags } from './flags.js';
import { type GivenOptions, readPairs } from './options.js';

/** `file.js` or `file.js:export`. */
const MODULE = /^(.+\.[cm]?[jt]s)(?::([\w$]+))?$/;

/** The file and the export that -l or -f names, if it names a module. */
export function moduleOf(name = ''): [path: string, exportName?: string] | undefined {
  const match = MODULE.exec(name);
  return match ? [match[1], match[2]] : undefined;
}

function orNone<Found>(find: () => Found): Found | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof NotFoundError) return undefined;
    throw error;
  }
}

const needsX = (name: string): Failure => new Failure(`${quote(name)} is a module. Add -x to run it.`);

export async function namedLexer(name: string, { x }: Flags): Promise<Lexer> {
  const module = moduleOf(name);
  if (!module) return parseLexer(name);
  if (x) return loadLexerFromFile(...module);
  return fullKit.registry.findByName(name) ?? Promise.reject(needsX(name));
}

export const guessedLexer = (code: string): Lexer => orNone(() => guessLexer(code)) ?? text;

/** A source of lexers, as --textmate adds, knows no file names, but its aliases are mostly endings. */
export function lexerForEnding(path: string, { textmate }: Flags): Lexer | undefined {
  const ending = /\.(\w+)$/.exec(path)?.[1];
  return textmate && ending ? fullKit.registry.findByName(ending) : undefined;
}

export function lexerForInput(path: string, code: string, flags: Flags): Lexer {
  if (path === '-') return guessedLexer(code);
  const byName = flags.g ? orNone(() => guessLexerForFilename(path, code)) : findLexerForFilename(path, code);
  const lexer = byName ?? lexerForEnding(path, flags) ?? (flags.g && guessedLexer(code));
  if (lexer) return lexer;
  throw new Failure(`${path}: No language is known for this file name. Name one with -l, or guess with -g.`);
}

export function readFilters({ F = [] }: Flags): Filter[] {
  return F.map((filter) => {
    const [name, ...options] = filter.split(':');
    return fullKit.registry.getFilter(name, readPairs(options.join(':')));
  });
}

/** As many colours as the terminal has, and none for a pipe or under NO_COLOR, unless FORCE_COLOR asks. */
function formatterForScreen(): string {
  const { NO_COLOR, FORCE_COLOR, COLORTERM = '', TERM = '' } = process.env;
  const wanted = FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : process.stdout.isTTY && TERM !== 'dumb';
  if (NO_COLOR || !wanted) return 'text';
  if (/^(?:truecolor|24bit)$/.test(COLORTERM)) return 'terminal16m';
  return TERM.includes('256') ? 'terminal256' : 'terminal';
}

export async function chooseFormatter({ f, o = '-', x }: Flags, options: GivenOptions): Promise<Formatter> {
  const module = moduleOf(f);
  let formatter: Formatter | undefined;
  if (module && !x) throw needsX(f as string);
  if (module) formatter = await loadFormatterFromFile(...module);
  else if (f !== undefined) formatter = getFormatterByName(f);
  else if (o !== '-') formatter = orNone(() => getFormatterForFilename(o));
  else {
    formatter = getFormatterByName(formatterForScreen());
    // The same command line must stay quiet whether or not its output is a terminal.
    for (const each of getAllFormatters()) if (each.aliases[0].startsWith('terminal')) options.take(each.options);
  }
  if (!formatter) throw new Failure(`${o}: No format is known for this file name. Name one with -f.`);
  return formatter.withOptions(options.take(formatter.declarations));
}
