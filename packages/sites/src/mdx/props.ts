import type { Properties } from 'hast';

type Style = Record<string, string>;
export type Props = Record<string, string | number | boolean | Style>;

const camelCase = (name: string): string => name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

function readStyle(text: string): Style {
  const declarations = text.matchAll(/([\w-]+)\s*:((?:\([^)]*\)|[^;])+)/g);
  return Object.fromEntries(
    [...declarations].map(([, name, value]) => [name.startsWith('--') ? name : camelCase(name), value.trim()]),
  );
}

function propName(name: string): string {
  if (/^data[A-Z]/.test(name)) return name.replace(/[A-Z]/g, '-$&').toLowerCase();
  return /^aria[A-Z]/.test(name) ? `aria-${name.slice(4).toLowerCase()}` : name;
}

/** The properties of a block's element, as React takes them. */
export function reactProps(properties: Properties): Props {
  const props: Props = {};
  for (const [name, given] of Object.entries(properties)) {
    if (given === undefined || given === null || given === false) continue;
    const value = Array.isArray(given) ? given.join(' ') : given;
    props[propName(name)] = name === 'style' ? readStyle(String(value)) : value;
  }
  return props;
}
