import { findLexerForFilename, highlight } from '@fencelight/api';
import { fullKit } from '@fencelight/api/kits/full';
import { configure, describeLexer, type Filter, type Lexer, registerLexer, text } from '@fencelight/core';
import { type Formatter, getFormatterByName } from '@fencelight/formatters';
import { highlightImage } from '@fencelight/node';
import { nameOf, readText } from '../io/input.js';
import { Failure } from '../io/messages.js';
import { refuseToOverwrite, writeText } from '../io/output.js';
import { describe, list } from './catalogue.js';
import * as choose from './choose.js';
import { checkFlags, type Flags } from './flags.js';
import { withTagsFile, writeCssFile } from './html-files.js';
import { imageOptions, registerImageFormatters } from './images.js';
import { GivenOptions } from './options.js';
import { highlightLines } from './stream.js';
import { themeDefinitions } from './theme.js';

function withGiven(lexer: Lexer, options: GivenOptions, more: readonly Filter[]): Lexer {
  const configured = configure(
    lexer,
    options.take({ ...describeLexer(lexer).declarations, ...lexer.options }),
    fullKit.registry,
  );
  options.warnOfUnused();
  return configured.withOptions({ filters: [...configured.options.filters, ...more] });
}

/** The text formatter changes nothing, so on a terminal a file's own control sequences are made harmless. */
function safeFor(output: string, formatter: Formatter): Formatter {
  const onScreen = output === '-' && process.stdout.isTTY && formatter.aliases[0] === 'text';
  return onScreen ? getFormatterByName('terminal', { colorscheme: ['Text='] }) : formatter;
}

async function highlightInput(path: string, flags: Flags, options: GivenOptions): Promise<void> {
  const { l, o = '-' } = flags;
  const filters = choose.readFilters(flags);
  const formatter = safeFor(o, await withTagsFile(await choose.chooseFormatter(flags, options), options));
  const image = imageOptions(formatter, flags, options);
  const named = l === undefined ? undefined : withGiven(await choose.namedLexer(l, flags), options, filters);
  if (named && flags.s) return highlightLines(named, formatter, options);
  const code = await readText(path, options.encoding ?? named?.options.encoding);
  const lexer = named ?? withGiven(choose.lexerForInput(path, code, flags), options, filters);
  let result: string | Uint8Array;
  try {
    result = image ? await highlightImage(code, lexer, image) : highlight(code, lexer, formatter);
  } catch (error) {
    throw Failure.ofFile(nameOf(path), error);
  }
  writeCssFile(formatter, options, path, o);
  writeText(o, result);
}

/** The answer to a flag that does not highlight; undefined if there is no such flag. */
async function answer(path: string, flags: Flags, options: GivenOptions): Promise<string | undefined> {
  const { S, L, H, N, C } = flags;
  if (S !== undefined) return themeDefinitions(S, flags, options);
  if (L) return list(L === true ? [] : L, flags.json ?? false);
  if (H) return describe(H[0], H[1]);
  if (N !== undefined) return `${(findLexerForFilename(N) ?? choose.lexerForEnding(N, flags) ?? text).aliases[0]}\n`;
  return C && `${choose.guessedLexer(await readText(path, options.encoding)).aliases[0]}\n`;
}

/** The command without a subcommand. */
export async function run(file: string | undefined, flags: Flags): Promise<void> {
  checkFlags(file, flags);
  const { l, f, o = '-' } = flags;
  const path = file ?? '-';
  refuseToOverwrite([path, ...[l, f].flatMap((name) => choose.moduleOf(name)?.[0] ?? [])], [o]);
  if (flags.textmate) registerLexer((await import('@fencelight/textmate')).textmate());
  registerImageFormatters();
  const options = new GivenOptions(flags);
  const answered = await answer(path, flags, options);
  if (answered === undefined) await highlightInput(path, flags, options);
  else writeText(o, answered);
}
