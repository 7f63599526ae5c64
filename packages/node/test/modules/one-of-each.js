import { defineFormatter } from '@fencelight/formatters';

export { first } from './several.js';

export const marked = defineFormatter({
  name: 'Marked',
  aliases: ['marked'],
  options: { mark: { type: 'string', default: '.', description: 'What ends the text.' } },
  format: (tokens, { mark }) => tokens.map(({ value }) => value).join('') + mark,
});
