import { OptionError, quote } from '@fencelight/core';

export const FULL = { type: 'boolean', default: false, description: 'Write a whole document.' } as const;
export const TITLE = { type: 'string', default: '', description: 'The title of a whole document.' } as const;
export const NOWRAP = { type: 'boolean', default: false, description: 'Write the tokens alone.' } as const;
export const LINENOS = { type: 'boolean', default: false, description: 'Number the lines.' } as const;
export const LINENOSTART = {
  type: 'integer',
  default: 1,
  min: 0,
  description: 'The number of the first line.',
} as const;
export const LINENOSTEP = { type: 'integer', default: 1, min: 1, description: 'Show every nth number.' } as const;
export const HL_LINES = { type: 'list', default: [], description: 'The lines to highlight.' } as const;

export interface Numbering {
  readonly linenos: boolean;
  readonly linenostart: number;
}

/** The match of an option's value, which must fit `pattern`. */
export function matchOption(name: string, value: string, pattern: RegExp, wanted: string): RegExpExecArray {
  const match = pattern.exec(value);
  if (!match) throw new OptionError(`The option "${name}" takes ${wanted}, not ${quote(value)}.`);
  return match;
}

/** Whether a line is among those of `hl_lines`. A range is never expanded. */
export function lineTest(items: readonly string[]): (line: number) => boolean {
  const ranges = items.map((item) => matchOption('hl_lines', item, /^(\d+)(?:-(\d+))?$/, 'line numbers'));
  return (line) => ranges.some(([, first, last = first]) => line >= Number(first) && line <= Number(last));
}
