import type { Properties } from 'hast';

/** The document that a fence is in. */
export interface Page {
  /** The vfile's `path`, or markdown-it's `env.path`. */
  readonly path: string | undefined;
  /** An id that the page has not had. It is made of a hash of `seed`, so it lasts for as long as that does. */
  id(seed: string): string;
  /** Tells the host of a file whose change should rebuild the page. */
  dependsOn(file: string): void;
}

/** An ordered list. The host renders it, with the properties that a plugin sets here. */
export interface ListAfter {
  /** The number of its first item. */
  readonly start: number;
  readonly properties: Properties;
  readonly items: readonly Properties[];
}

/** A list as an adapter offers it. */
export interface HostList {
  readonly start: number;
  readonly length: number;
  /** Adds properties to an item, or without one to the list. */
  set(properties: Properties, item?: number): void;
}

/** FNV-1a. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x1000193);
  return (sum >>> 0).toString(36);
}

/** The files that the page depends on are listed in `host.dependencies`. */
export function makePage(path?: string, host: object = {}): Page {
  const data: { dependencies?: unknown } = host;
  const counts = new Map<string, number>();
  const files = new Set<string>();
  return {
    path,
    id(seed) {
      const id = `fl-${hash(seed)}`;
      const count = (counts.get(id) ?? 0) + 1;
      counts.set(id, count);
      return count > 1 ? `${id}_${count}` : id;
    },
    dependsOn(file) {
      data.dependencies ??= [];
      if (!files.has(file) && Array.isArray(data.dependencies)) data.dependencies.push(file);
      files.add(file);
    },
  };
}
