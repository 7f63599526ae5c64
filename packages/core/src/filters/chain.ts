import { LimitError } from '../errors.js';
import type { Filter, FilterToken } from '../interfaces.js';
import { MAX_CODE_LENGTH } from '../limits.js';

/** A filter takes a step for each token that it is given, and for each so many characters. */
const CHARACTERS_PER_STEP = 8;
const FREE_STEPS = 1000;
/** Enough for ordinary code to pass through as many filters as a lexer may have. */
const STEPS_PER_CHARACTER = 10;

export const stepsFor = (tokens: number, characters: number): number => tokens + characters / CHARACTERS_PER_STEP;

/** The steps that the filters after the first may take between them. */
export function allowedSteps(codeLength: number, maxLength: number): number {
  return Math.min(FREE_STEPS + STEPS_PER_CHARACTER * codeLength, Math.max(maxLength, MAX_CODE_LENGTH));
}

/** Passes tokens through filters. `pass` is the steps of the tokens as they come, which may show at once that it is too much. */
export function chain(
  tokens: Iterable<FilterToken>,
  filters: readonly Filter[],
  pass: number,
  allowed: number,
): Iterable<FilterToken> {
  const tooMuch = (): LimitError => new LimitError(`The code is too long for ${filters.length} filters.`);
  if ((filters.length - 1) * pass > allowed) throw tooMuch();
  let steps = 0;
  function* counted(stream: Iterable<FilterToken>): Generator<FilterToken> {
    for (const token of stream) {
      steps += stepsFor(1, token.value.length);
      if (steps > allowed) throw tooMuch();
      yield token;
    }
  }
  return filters.reduce((stream, filter, i) => filter.filter(i === 0 ? stream : counted(stream)), tokens);
}
