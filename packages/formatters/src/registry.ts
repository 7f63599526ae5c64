import {
  didYouMean,
  type FilterToken,
  filenameFit,
  forgetText,
  NotFoundError,
  type OptionDeclarations,
  type Options,
  quote,
} from '@fencelight/core';
import { bbcode } from './formats/bbcode.js';
import { groff } from './formats/groff.js';
import { html } from './formats/html.js';
import { irc } from './formats/irc.js';
import { latex } from './formats/latex.js';
import { pango } from './formats/pango.js';
import { raw } from './formats/raw.js';
import { rtf } from './formats/rtf.js';
import { svg } from './formats/svg.js';
import { terminal } from './formats/terminal.js';
import { terminal16m } from './formats/terminal16m.js';
import { terminal256 } from './formats/terminal256.js';
import { testcase } from './formats/testcase.js';
import { text } from './formats/text.js';
import type { Formatter } from './formatter.js';

/** What `getAllFormatters` tells of a formatter. */
export interface FormatterInfo {
  name: string;
  aliases: string[];
  filenames: string[];
  options: OptionDeclarations;
}

/** The first that fits wins, so what is registered goes in front. */
let formatters: Formatter[] = [
  html,
  latex,
  terminal,
  terminal256,
  terminal16m,
  svg,
  rtf,
  bbcode,
  irc,
  groff,
  pango,
  raw,
  testcase,
  text,
];

/** Adds a formatter, or replaces the one of the same name. */
export function registerFormatter(formatter: Formatter): void {
  if (typeof formatter?.withOptions !== 'function' || typeof formatter.format !== 'function') {
    throw new TypeError(`Expected a formatter made by defineFormatter, not ${quote(formatter)}.`);
  }
  formatters = [formatter, ...formatters.filter(({ name }) => name !== formatter.name)];
}

/** The names, file patterns and options of every formatter, built in or registered. */
export function getAllFormatters(): FormatterInfo[] {
  return formatters.map(({ name, aliases, filenames, declarations }) => ({
    name,
    aliases: [...aliases],
    filenames: [...filenames],
    options: { ...declarations },
  }));
}

const configured = (formatter: Formatter, options?: Options): Formatter =>
  options === undefined ? formatter : formatter.withOptions(options);

/** The formatter with this alias, such as `html`, and these options. Throws a `NotFoundError` or an `OptionError`. */
export function getFormatterByName(alias: string, options?: Options): Formatter {
  const name = String(alias).toLowerCase();
  const formatter = formatters.find(({ aliases }) => aliases.some((each) => each.toLowerCase() === name));
  if (formatter) return configured(formatter, options);
  const hint = didYouMean(
    name,
    formatters.flatMap(({ aliases }) => aliases),
  );
  throw new NotFoundError(`The formatter ${quote(alias)} is not known.${hint}`);
}

/** The formatter that writes a file of this name. Throws a `NotFoundError` or an `OptionError`. */
export function getFormatterForFilename(path: string, options?: Options): Formatter {
  const name = String(path);
  const formatter = formatters.find(
    ({ filenames }) => filenameFit(filenames, name) || filenameFit(filenames, name.toLowerCase()),
  );
  if (formatter) return configured(formatter, options);
  throw new NotFoundError(`No formatter is known for the file ${quote(path)}.`);
}

/** Writes tokens, such as those of `lex`, with a formatter or the one of that name. */
export function format(tokens: Iterable<FilterToken>, formatter: Formatter | string): string {
  if (typeof tokens !== 'object' || !tokens?.[Symbol.iterator])
    throw new TypeError(`Expected tokens, not ${quote(tokens)}.`);
  const found = typeof formatter === 'object' && formatter !== null ? formatter : getFormatterByName(formatter);
  try {
    return found.format(tokens);
  } finally {
    forgetText();
  }
}
