// The html formatter touches no file, so the command reads its `tagsfile` and writes its `cssfile`.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { getBoolOption } from '@fencelight/core';
import type { Formatter } from '@fencelight/formatters';
import { documentCss } from '@fencelight/formatters/formats/html';
import { getThemeByName } from '@fencelight/themes';
import { readText } from '../io/input.js';
import { Failure } from '../io/messages.js';
import { refuseToOverwrite, writeText } from '../io/output.js';
import type { GivenOptions } from './options.js';

const isHtml = ({ declarations }: Formatter): boolean => 'cssfile' in declarations && 'ctags' in declarations;

export async function withTagsFile(formatter: Formatter, options: GivenOptions): Promise<Formatter> {
  const { tagsfile } = isHtml(formatter) ? options.take({ tagsfile: true }) : {};
  return tagsfile ? formatter.withOptions({ ctags: await readText(String(tagsfile)) }) : formatter;
}

/** The stylesheet's path is relative to the output. */
export function writeCssFile(formatter: Formatter, options: GivenOptions, input: string, output: string): void {
  const { all } = options;
  if (!isHtml(formatter) || !all.cssfile || !getBoolOption(all, 'full', false)) return;
  const path = resolve(dirname(output), String(all.cssfile));
  if (path === resolve(output)) throw Failure.ofUsage(`${output}: It cannot be both the output and its cssfile.`);
  if (getBoolOption(all, 'noclobber_cssfile', false) && existsSync(path)) return;
  refuseToOverwrite([input], [path]);
  const look = { classprefix: String(all.classprefix ?? ''), nobackground: getBoolOption(all, 'nobackground', false) };
  writeText(path, documentCss(look, getThemeByName(String(all.style ?? 'default'))));
}
