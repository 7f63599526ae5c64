import { defineLexer } from '@fencelight/core';

export const first = defineLexer({
  name: 'First',
  aliases: ['first'],
  states: () => ({ root: [[/[^]+/, 'Keyword']] }),
});
export const second = defineLexer({ name: 'Second', aliases: ['second'], extends: first });
