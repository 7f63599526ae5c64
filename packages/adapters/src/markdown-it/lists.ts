import type { HostList } from '@fencelight/fence';
import type { Properties } from 'hast';
import type { Token } from './host.js';

const attributeName = (name: string): string =>
  (/^data[A-Z]/.test(name) ? name.replace(/[A-Z]/g, '-$&') : name.replace(/^aria(?=[A-Z])/, '$&-')).toLowerCase();

function setAttributes(token: Token, properties: Properties): void {
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue;
    const text = value === true ? '' : [value].flat().join(' ');
    if (name === 'className') token.attrJoin('class', text);
    else token.attrSet(attributeName(name), text);
  }
}

/** The index of the token that closes the one at `index`. */
export function closeOf(tokens: Token[], index: number): number {
  let at = index;
  for (let depth = tokens[at].nesting; depth > 0 && at < tokens.length - 1; ) depth += tokens[++at].nesting;
  return at;
}

/** The ordered list that opens at `index`, if one does. */
export function listAt(tokens: Token[], index: number): HostList | undefined {
  const list = tokens[index];
  if (list?.type !== 'ordered_list_open') return undefined;
  const items: Token[] = [];
  for (let at = index + 1; tokens[at]?.type === 'list_item_open'; at = closeOf(tokens, at) + 1) items.push(tokens[at]);
  return {
    start: Number(list.attrGet('start') ?? 1),
    length: items.length,
    set: (properties, item) => setAttributes(item === undefined ? list : items[item], properties),
  };
}
