import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sidebar } from '../website/.vitepress/navigation.js';
import { root, routeOf } from '../website/.vitepress/routes.js';

const linkOf = (file) => `/${routeOf(file).replace(/\.md$/, '')}`;
const pagesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => linkOf(`${folder}/${name}`));
const listed = sidebar['/'].flatMap(({ items }) => items.map(({ link }) => link));

test('website/.vitepress/navigation.js leaves out no page of docs/', () => {
  expect(pagesIn('docs').filter((link) => !listed.includes(link))).toEqual([]);
});

test('website/.vitepress/navigation.js lists only pages that exist, and each once', () => {
  const atRoot = ['README.md', 'CONTRIBUTING.md'].filter((file) => existsSync(join(root, file))).map(linkOf);
  const pages = [...atRoot, ...pagesIn('docs'), ...pagesIn('website/pages'), '/api/'];
  expect(listed.filter((link, index) => !pages.includes(link) || listed.indexOf(link) !== index)).toEqual([]);
});
