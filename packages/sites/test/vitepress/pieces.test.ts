import { expect, test } from 'vitest';
import byDefault, * as entry from '../../src/vitepress/index.js';
import { splitLabel } from '../../src/vitepress/info.js';
import { interpolated } from '../../src/vitepress/vue.js';

const { withFencelight } = entry;

test('exports one function, under two names', () => {
  expect(Object.keys(entry).sort()).toEqual(['default', 'withFencelight']);
  expect(byDefault).toBe(withFencelight);
});

test("takes an object, a function and a promise, and keeps the site's config", async () => {
  const config = { title: 'a', markdown: { math: true }, vite: { base: '/b', plugins: ['own'] } };
  const before = structuredClone(config);
  const wrapped = {
    title: 'a',
    markdown: { math: true, config: expect.any(Function) },
    vite: { base: '/b', plugins: ['own', expect.objectContaining({ name: 'fencelight' })] },
  };
  expect(withFencelight(config)).toEqual(wrapped);
  expect(await withFencelight(async () => config)()).toEqual(wrapped);
  expect(await withFencelight(Promise.resolve(config))).toEqual(wrapped);
  expect(config).toEqual(before);
});

test('throws at once for a mistake in the call', () => {
  expect(() => withFencelight(async () => ({}), { stric: true })).toThrow('"strict"');
  expect(() => withFencelight()).toThrow("VitePress's config first");
});

test.each([
  ['js [a.js]', '[a.js]', 'js'],
  ['js{2}[a.js] wrap', '[a.js]', 'js{2} wrap'],
  ['js [app/[[...slug]].js]', '[app/[[...slug]].js]', 'js'],
  ["js [it's] {1}", "[it's]", 'js {1}'],
  ['py(hl_lines=[1,2]) [a]', '[a]', 'py(hl_lines=[1,2])'],
  ['py(hl_lines=[1,2])', '', 'py(hl_lines=[1,2])'],
  ['js title="[id].js" /a[0]/', '', 'js title="[id].js" /a[0]/'],
])('the label of %s', (info, label, rest) => {
  expect(splitLabel(info)).toEqual({ label, rest });
});

test('gives Vue each interpolation whole, and no unclosed one', () => {
  const token = { content: '{{ a.b }} {{ open {{ "$&" }}' };
  const html = interpolated(token, () => token.content.replace(/[.$]/g, '<span>$&</span>'));
  expect(html).toBe('{{ a.b }} &#123;&#123; open {{ "$&" }}');
});
