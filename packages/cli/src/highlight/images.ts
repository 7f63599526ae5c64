import type { Options } from '@fencelight/core';
import { type Formatter, registerFormatter } from '@fencelight/formatters';
import { imageFormatters } from '@fencelight/node/image';
import { Failure } from '../io/messages.js';
import type { Flags } from './flags.js';
import type { GivenOptions } from './options.js';

/** Only the command lists these, since the library's formatters give strings. */
export function registerImageFormatters(): void {
  for (const formatter of imageFormatters) registerFormatter(formatter);
}

/** The options for `highlightImage`; undefined if the format is no image. */
export function imageOptions(formatter: Formatter, { s, o = '-' }: Flags, options: GivenOptions): Options | undefined {
  const { declarations } = formatter;
  if (!imageFormatters.some((each) => each.declarations === declarations)) return undefined;
  if (s) throw Failure.ofUsage('-s writes line by line, which an image format cannot.');
  if (o === '-' && process.stdout.isTTY)
    throw Failure.ofUsage('An image is not written to a terminal. Name a file with -o.');
  return { image_format: declarations.image_format.default, ...options.take(declarations) };
}
