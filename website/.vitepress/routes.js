// The pages are read where they lie in the repository, so that nothing is written twice.
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const ROUTES = { 'README.md': 'start.md', 'CONTRIBUTING.md': 'contributing.md', 'docs/': '', 'website/pages/': '' };

export const SOURCES = Object.keys(ROUTES);

/** Where a file of the repository stands in the site; undefined if it is no page. */
export function routeOf(file) {
  const source = SOURCES.find((start) => file.startsWith(start));
  return source && file.endsWith('.md') ? file.replace(source, ROUTES[source]) : undefined;
}
