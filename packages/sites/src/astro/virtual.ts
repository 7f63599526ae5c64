import type { Setup } from './host.js';

/**
 * Gives Vite modules by name, in place of any that have those names. One of them may import its own name, and then
 * gets the module that it stands in for.
 */
export function addModules({ updateConfig }: Setup, modules: Readonly<Record<string, () => string>>): void {
  const ids = new Map(Object.entries(modules).map(([name, load]) => [`\0fencelight:${name}`, load]));
  const plugin = {
    name: `fencelight:${Object.keys(modules)[0]}`,
    enforce: 'pre',
    resolveId(name: string, importer?: string): string | undefined {
      const id = `\0fencelight:${name}`;
      return ids.has(id) && importer !== id ? id : undefined;
    },
    load: (id: string) => ids.get(id.split('?')[0])?.(),
  };
  updateConfig({ vite: { plugins: [plugin] } });
}

/**
 * Components run in a bundle, which settings with functions cannot enter. But pages are prerendered in this process,
 * so they find `value` on `globalThis`. This gives the code for that, which is `undefined` on a deployed server.
 */
export function share({ config }: Setup, name: string, value: unknown): string {
  const key = `fencelight ${name} ${config.root}`;
  Object.assign(globalThis, { [Symbol.for(key)]: value });
  return `globalThis[Symbol.for(${JSON.stringify(key)})]`;
}
