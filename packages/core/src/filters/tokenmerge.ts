import type { FilterToken } from '../interfaces.js';
import { MAX_CODE_LENGTH } from '../limits.js';
import { defineFilter } from './filter.js';

export const tokenmerge = /* @__PURE__ */ defineFilter({
  name: 'tokenmerge',
  description: 'Join neighbouring tokens of one type.',
  *filter(tokens) {
    let held: FilterToken | undefined;
    for (const { type, value } of tokens) {
      // What is held back escapes the limit on length, so it has a bound of its own.
      if (held?.type === type && held.value.length < MAX_CODE_LENGTH) held.value += value;
      else if (value) {
        if (held) yield held;
        held = { type, value };
      }
    }
    if (held) yield held;
  },
});
