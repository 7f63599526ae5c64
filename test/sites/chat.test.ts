import { expect, test } from 'vitest';
import { useExample } from './support.js';

const site = useExample('chat', 'dist');

test('the whole answer arrives', async () => {
  await site.open('/?speed=100');
  await site.page.locator('main[aria-busy="false"]').waitFor({ timeout: 60_000 });
  expect(await site.page.locator('.filename').allTextContents()).toEqual(['bucket.py', 'client.ts', 'test_bucket.py']);
  expect(await site.page.locator('.line-ins').count()).toBe(3);
  expect(await site.page.locator('.line[data-line]').count()).toBe(2000);

  // A selector that has :has() before its end would restyle every token of the block.
  const browser = site.page.context().browser();
  const addLine = () =>
    site.page.evaluate(() => {
      const line = document.querySelector('.line[data-line]');
      line.parentElement.append(line.cloneNode(true));
      return line.offsetTop;
    });
  await addLine();
  await browser.startTracing(site.page, { categories: ['devtools.timeline'] });
  await addLine();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const restyled = traceEvents.filter(({ name }) => name === 'UpdateLayoutTree').map(({ args }) => args.elementCount);
  expect(restyled).not.toEqual([]);
  expect(Math.max(...restyled)).toBeLessThan(100);
});
