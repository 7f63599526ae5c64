// A site with Twoslash, transformers, the icons plugin and CSS of its own, moved by one line.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { install, root as repository, run, style, useSite } from './support.js';
import { writeSite } from './vitepress-support.js';

function useMoved(version, config) {
  const folder = join(repository, 'test/sites', `vitepress-${version}`);
  const root = mkdtempSync(join(tmpdir(), 'fencelight-'));
  afterAll(() => rmSync(root, { recursive: true }));
  const site = useSite({
    async build() {
      await install(folder);
      cpSync(join(repository, 'test/sites/vitepress-pages'), root, { recursive: true });
      writeSite(root, folder, {
        'package.json': '{ "type": "module", "scripts": { "build": "vitepress build" } }',
        '.vitepress/config.js': `import { withFencelight } from 'fencelight/vitepress';
          import site from './site.js';
          export default ${config};`,
      });
      return run('npm run build', root);
    },
    output: join(root, '.vitepress/dist'),
  });
  site.section = async (id) => {
    await site.open();
    await site.page.locator('.fencelight-copy').first().waitFor({ state: 'attached' });
    return site.page.locator(`#${id}`);
  };
  return site;
}

const codeOf = (section) => section.locator('.highlight > pre > code:visible').allTextContents();
const titlesOf = (section) => section.locator('.vp-code-block-title-text, .filename').allTextContents();

function losesNothing(site) {
  test('fills a snippet', async () => {
    const section = await site.section('snippet');
    expect(await codeOf(section)).toEqual(['def greet(name)\n  "Hello, #{name}!"\nend\n']);
    expect(await section.locator('.hll').textContent()).toBe('  "Hello, #{name}!"');
  });

  test('keeps a group, with its icons', async () => {
    const section = await site.section('group');
    const tabs = section.locator('label');
    expect(await tabs.allTextContents()).toEqual(['npm', 'greet.py', 'greet.rb']);
    expect(await tabs.first().evaluate((tab) => getComputedStyle(tab, '::before').backgroundImage)).toContain('svg');
    expect(await codeOf(section)).toEqual(['$ npm install fencelight\n']);
    await tabs.nth(1).click();
    expect(await section.locator('.hll:visible').textContent()).toBe('    return name');
    await tabs.nth(2).click();
    expect(await codeOf(section)).toEqual([expect.stringContaining('greet("you")')]);
    expect(await titlesOf(section)).toEqual([]);
  });

  test('shows each title once, and takes no list of options for one', async () => {
    const section = await site.section('titled');
    expect(await titlesOf(section)).toEqual(['vite.config.js', 'own.py']);
    expect(await section.locator('.hll').allTextContents()).toEqual(['export default {};', 'import os']);
  });

  test("runs Twoslash, whose popups have the block's colours", async () => {
    const section = await site.section('twoslash');
    expect(await codeOf(section)).toEqual(["const text = '{{ count }}';\nlet next = count + 1;\n"]);
    expect(await section.locator('.line-ins').count()).toBe(1);
    await section.locator('.twoslash-hover').last().hover();
    const popup = site.page.locator('.v-popper__popper--shown');
    expect(await popup.textContent()).toBe('const count: 1How many there are of {{ them }}.');
    const keyword = (within) => style(within.locator('.kd').first(), 'color');
    expect(await keyword(popup)).toBe(await keyword(section));
  });

  test('opens a popup by keyboard', async () => {
    const section = await site.section('twoslash');
    const shown = () => site.page.locator('.v-popper__popper--shown').allTextContents();
    await section.locator('pre').focus();
    await site.page.keyboard.press('Tab');
    await expect.poll(shown).toEqual(['const text: "{{ count }}"']);
    await site.page.keyboard.press('ArrowRight');
    await expect.poll(shown).toEqual(['let next: number']);
    await site.page.keyboard.press('Escape');
    await expect.poll(shown).toEqual([]);
  });

  test('fills in {{ }} only in a -vue language', async () => {
    expect(await codeOf(await site.section('vue'))).toEqual(['name: fencelight\n', '<p>{{ user.name }}</p>\n']);
  });

  test("runs the site's own transformers, beside VitePress's notations", async () => {
    const section = await site.section('transformed');
    expect(await codeOf(section)).toEqual(['one();\ntwo();\nthree();\nfour();\n']);
    expect(await style(section.locator('pre[data-seen]'), 'max-height')).toBe('70px');
    expect(await section.locator('.line-del, mark').allTextContents()).toEqual(['one();', 'two']);
  });
}

/** Where a block's parts are in its frame, and how they look. */
function measure(frame) {
  const origin = frame.getBoundingClientRect();
  const walker = document.createTreeWalker(frame.querySelector('code'), NodeFilter.SHOW_TEXT);
  const words = {};
  while (walker.nextNode()) {
    const found = /\b(?:if|note|c)\b/.exec(walker.currentNode.data);
    if (!found) continue;
    const range = new Range();
    range.setStart(walker.currentNode, found.index);
    range.setEnd(walker.currentNode, found.index + 1);
    const { x, y } = range.getBoundingClientRect();
    const { color, font } = getComputedStyle(walker.currentNode.parentElement);
    words[found[0]] = [Math.round(x - origin.x), Math.round(y - origin.y), color, font];
  }
  const parts = [frame, ...frame.querySelectorAll('.copy, .lang, pre, .highlighted, .diff.add')].map((part) => {
    const { backgroundColor, borderRadius, filter } = getComputedStyle(part);
    const { y, height } = part.getBoundingClientRect();
    return [Math.round(y - origin.y), Math.round(height), backgroundColor, part === frame && borderRadius, filter];
  });
  return { words, parts };
}

describe.each([1, 2])("VitePress %i, with theme: 'site'", (version) => {
  const site = useMoved(version, "withFencelight(site, { theme: 'site', exclude: ['perl'] })");
  losesNothing(site);

  test('builds with no warning of ours, and leaves Shiki only what we lack or exclude', async () => {
    expect(site.log).not.toContain('[fencelight]');
    await site.open();
    const left = site.page.locator('div:has(> pre.shiki) > .lang');
    expect(await left.allTextContents()).toEqual(['recipe', 'perl']);
  });

  test.each(['light', 'dark'])("has a block that looks like Shiki's beside it, in %s", async (colorScheme) => {
    await site.page.emulateMedia({ colorScheme });
    const section = await site.section('pair');
    const ours = await section.locator('div.language-python').evaluate(measure);
    expect(Object.keys(ours.words)).toEqual(['if', 'note', 'c']);
    expect(ours).toEqual(await section.locator('div.language-perl').evaluate(measure));
  });

  test("copies with VitePress's button: commands without prompts, and code without its title", async () => {
    async function copied(id, language) {
      const frame = (await site.section(id)).locator(`div.language-${language}`);
      await frame.hover();
      await frame.locator('button:visible').click();
      await frame.locator('button.copied').waitFor();
      return site.page.evaluate(() => navigator.clipboard.readText());
    }
    expect(await copied('group', 'sh')).toBe('npm install fencelight');
    expect(await copied('titled', 'python')).toBe('import os\n\nprint(os)');
  });

  test("keeps the font of a theme that lacks the default theme's variables", async () => {
    const section = await site.section('numbered');
    await site.page.addStyleTag({ content: ':root { --vp-font-family-mono: initial } code { font-family: Courier }' });
    expect(await style(section.locator('.line').first(), 'font-family')).toBe('Courier');
  });

  test('numbers lines once, and wraps them at a click', async () => {
    const section = await site.section('numbered');
    const numbers = (lines) => lines.map((line) => getComputedStyle(line, '::before').content);
    expect(await section.locator('.line').evaluateAll(numbers)).toEqual(['"9"', '"10"']);
    expect(await section.locator('.line-numbers-mode, .line-numbers-wrapper').count()).toBe(0);
    await section.locator('.fencelight-wrap').click();
    await expect.poll(() => section.locator('pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
  });
});

describe("VitePress 2, in fencelight's frame, with a config that extends the site's", () => {
  const site = useMoved(2, 'withFencelight({ extends: site, markdown: { config() {} } })');
  losesNothing(site);

  test('leaves Shiki nothing, and says which language it lacks', async () => {
    expect(site.log.match(/\[fencelight\].*/g)).toEqual([expect.stringMatching(/index\.md:\d+:1: .*"recipe"/)]);
    await site.open();
    expect(await site.page.locator('pre.shiki, button.copy').count()).toBe(0);
  });
});
