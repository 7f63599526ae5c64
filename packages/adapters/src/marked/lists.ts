import type { HostList } from '@fencelight/fence';
import { hastToHtml } from '@fencelight/fence/html';
import type { Properties } from 'hast';
import type { Token, Tokens } from 'marked';

const added = new WeakMap<object, Properties>();

export function hostList(token: Token | undefined): HostList | undefined {
  if (token?.type !== 'list' || !token.ordered) return undefined;
  const { start, items } = token as Tokens.List;
  return {
    start: start === '' ? 1 : start,
    length: items.length,
    set(properties, item) {
      const target = item === undefined ? token : items[item];
      added.set(target, { ...added.get(target), ...properties });
    },
  };
}

/** A list or an item with the properties that plugins gave it. With those taken, `render` finds the next renderer. */
export function withProperties(token: object, render: () => string): string | false {
  const properties = added.get(token);
  if (!properties) return false;
  added.delete(token);
  const attributes = hastToHtml({ type: 'element', tagName: 'a', properties, children: [] }).slice(2, -5);
  return render().replace(/<(?:ol|li)\b[^>]*/, (tag) => tag + attributes);
}
