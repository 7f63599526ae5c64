import { defineFilter } from './filter.js';

export const gobble = /* @__PURE__ */ defineFilter({
  name: 'gobble',
  description: 'Drop the first characters of each line.',
  options: { n: { type: 'integer', default: 0, min: 0, max: 1000, description: 'The number of characters.' } },
  *filter(tokens, { n }) {
    let column = 0;
    for (const { type, value } of tokens) {
      let kept = '';
      for (let i = 0; i < value.length; ) {
        for (; column < n && i < value.length && value[i] !== '\n'; column++)
          i += (value.codePointAt(i) as number) > 0xffff ? 2 : 1;
        const end = value.indexOf('\n', i) + 1;
        if (end > 0) column = 0;
        kept += value.slice(i, end || value.length);
        i = end || value.length;
      }
      yield { type, value: kept };
    }
  },
});
