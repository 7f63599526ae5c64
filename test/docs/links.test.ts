import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import rehypeSlug from 'rehype-slug';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { docs, pages, parsePage, read, root } from './pages.js';

const withIds = unified().use(remarkRehype).use(rehypeSlug);
const anchorsOf = ({ tree }) => withIds.runSync(tree).children.map(({ properties }) => properties?.id);
const pageOf = (file) => pages.find((page) => page.file === file) ?? parsePage(file);
const exists = (file) => existsSync(join(root, file));

/** Links to other hosts are left out, so that the test needs no network. */
const linksOf = ({ nodes }) =>
  nodes(['link', 'image', 'definition'])
    .map(({ url }) => url)
    .filter((url) => !/^https?:/.test(url));

const brokenLinks = (page) =>
  linksOf(page).filter((url) => {
    const [path, anchor] = decodeURI(url).split('#');
    const file = posix.join(posix.dirname(page.file), path);
    if (path && !exists(file)) return true;
    return anchor !== undefined && !anchorsOf(path ? pageOf(file) : page).includes(anchor);
  });

describe('links', () => {
  const examples = readdirSync(join(root, 'examples')).map((name) => parsePage(`examples/${name}/README.md`));

  test.each([...pages, ...examples])('of $file lead to a file and a heading', (page) => {
    expect(brokenLinks(page)).toEqual([]);
  });

  test('are found, and a broken one is caught', () => {
    expect(pages.flatMap(linksOf).length).toBeGreaterThan(200);
    const text = '# A `b`\n\n| [1](#a-b) [2](#c) |\n| - |\n| [3](cli.md#check) [4](cli.md#c) ![5](no.png) |';
    expect(brokenLinks(parsePage('docs/a.md', text))).toEqual(['#c', 'cli.md#c', 'no.png']);
  });
});

describe('what the manual names', () => {
  const codeIn = ({ nodes }) => nodes(['inlineCode', 'code']).map(({ value }) => value);
  const firstCells = (file) =>
    pageOf(file)
      .nodes('tableRow')
      .flatMap(({ children: [cell] }) => cell.children.map(({ value }) => value));

  test('the README links to every page', () => {
    expect(linksOf(pageOf('README.md'))).toEqual(expect.arrayContaining([...docs, 'CONTRIBUTING.md']));
  });

  test('the architecture has every package', () => {
    expect(firstCells('docs/architecture.md')).toEqual(expect.arrayContaining(readdirSync(join(root, 'packages'))));
  });

  test.each([
    ['packages/fence/src/settings.ts', 'Settings'],
    ['packages/sites/src/integration/set-up.ts', 'SiteSettings'],
  ])('the page of settings has all of %s', (file, type) => {
    const [members] = read(file).match(new RegExp(`^export interface ${type} [^]*?^}`, 'm'));
    const names = members.match(/(?<=^ {2}readonly )\w+/gm);
    expect(firstCells('docs/settings.md')).toEqual(expect.arrayContaining(names));
  });

  test('each npm script exists', () => {
    const named = pages
      .flatMap(codeIn)
      .join('\n')
      .match(/(?<=npm run )[\w:]+/g);
    expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(expect.arrayContaining(named));
  });

  test('each path of the repository exists, but for those of the toy language', () => {
    const named = pages
      .flatMap(codeIn)
      .join('\n')
      .match(/(?<=^| )(?:packages|scripts)\/\S+/gm);
    const isMissing = (path) => !path.includes('knit') && !exists(path) && !exists(`${path}.test.ts`);
    expect(named.filter(isMissing)).toEqual([]);
  });
});
