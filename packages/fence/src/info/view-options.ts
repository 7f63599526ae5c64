import {
  getBoolOption,
  type Literal,
  type OptionDeclarations,
  OptionError,
  quote,
  readGivenOptions,
} from '@fencelight/core';
import { type Presentation, parseRanges } from './presentation.js';

/** Pygments' presentation options. Those that name a file, or hold HTML or CSS, are left out on purpose. */
export const VIEW_OPTIONS = {
  linenos: { type: 'boolean', description: 'Show line numbers.' },
  linenostart: { type: 'integer', min: 0, max: 999_999_999, description: "The first line's number." },
  linenostep: { type: 'integer', min: 1, description: 'Show only every so many numbers.' },
  hl_lines: { type: 'list', description: 'Lines to highlight.' },
  filename: { type: 'string', description: "The block's title." },
  title: { type: 'string', description: "The block's title." },
} as const satisfies OptionDeclarations;

/** Applies one of `VIEW_OPTIONS`. Throws an `OptionError` for a bad value. */
export function applyViewOption(name: string, literal: Literal, view: Presentation): void {
  if (name === 'linenos') {
    view.numbered = literal === 'table' || literal === 'inline' || getBoolOption({ linenos: literal }, name, false);
    return;
  }
  const value = readGivenOptions('A fence', VIEW_OPTIONS, { [name]: literal })[name];
  if (value === undefined) return;
  if (name === 'linenostart') view.firstNumber = value as number;
  else if (name === 'linenostep') view.numberStep = value as number;
  else if (name !== 'hl_lines') view.title = value as string;
  else {
    const ranges = parseRanges(String(value));
    if (!ranges)
      throw new OptionError(`The option "hl_lines" takes lines such as [1, "3-4"], not ${quote(String(value))}.`);
    view.markLines('hll', ranges);
  }
}
