// The setting `wordPatterns`.
import { quote } from '@fencelight/core';
import { compileSearch, findAll } from '@fencelight/core/engine/search';
import type { Settings } from '../settings.js';
import type { Span } from './edit.js';
import type { Patterns } from './words.js';

function compile(source: string): RegExp | undefined {
  try {
    return new RegExp(source, 'dgm');
  } catch {
    return undefined;
  }
}

function* regExpMatches(text: string, pattern: RegExp): Generator<Span[]> {
  for (const { indices = [] } of text.matchAll(pattern)) yield indices.filter((span) => span !== undefined);
}

const byRegExp: Patterns = {
  matches(text, source) {
    const pattern = compile(source);
    return pattern && regExpMatches(text, pattern);
  },
};

const inLinearTime: Patterns = {
  matches(text, source, allowance) {
    const meter = (steps: number): void => allowance.read(steps);
    const search = compileSearch(source, meter);
    return search && findAll(search, text, meter);
  },
  // What is no pattern at all, such as `/f(/`, is meant as text. A pattern that the linear engine refuses is not.
  check(words) {
    const refused = words.find(({ text, slashed }) => slashed && !compileSearch(text, () => {}) && compile(text));
    if (!refused) return undefined;
    const cause = 'has a backreference, a long lookaround, a repeated capture or too many repeats';
    const message = `The pattern ${quote(refused.text)} ${cause}, so it is read as text. Simplify it, or set "wordPatterns" to true.`;
    return { code: 'bad-pattern', message };
  },
};

export function choosePatterns({ wordPatterns }: Settings): Patterns | undefined {
  if (wordPatterns === 'linear') return inLinearTime;
  return wordPatterns ? byRegExp : undefined;
}
