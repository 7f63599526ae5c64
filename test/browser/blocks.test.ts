import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { fenceToHtml, getFormatterByName, getThemeByName, highlight, stylesheet } from 'fencelight';
import { afterAll, describe, expect, test } from 'vitest';
import { block, expectTheme, rgb, root, style, useSite } from '../sites/support.js';
import { renderers } from '../support.js';

const { resolve } = createRequire(import.meta.url);
const output = mkdtempSync(join(tmpdir(), 'fencelight-'));
const tour = renderers.rehype(readFileSync(join(root, 'examples/basic/tour.md'), 'utf8'), { inlineCode: true });
const STRICT_POLICY = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'";

/** In the shape that Pygments writes its stylesheets. */
const FOREIGN_CSS = `pre { line-height: 125%; }
.highlight .hll { background-color: #334455 }
.highlight { background: #102030; color: #f0e0d0 }
.highlight .k { color: #aabbcc; font-weight: bold } /* Keyword */`;

function writePage(name, sheets) {
  const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${STRICT_POLICY}"><title>Tour</title>`;
  const links = sheets.map((sheet) => `<link rel="stylesheet" href="${sheet}">`).join('');
  writeFileSync(
    join(output, `${name}.html`),
    `<!doctype html><html lang="en">${head}${links}<main>${tour}</main><script src="client.js"></script>`,
  );
}

function build() {
  for (const sheet of ['style.css', 'layout.css', 'themes/monokai.css'])
    copyFileSync(resolve(`fencelight/${sheet}`), join(output, sheet.replace('themes/', '')));
  copyFileSync(resolve('axe-core/axe.min.js'), join(output, 'axe.js'));
  writeFileSync(join(output, 'foreign.css'), FOREIGN_CSS);
  writeFileSync(join(output, 'pair.css'), stylesheet('friendly', { dark: 'dracula', darkSelector: '.night' }));
  buildSync({ entryPoints: [resolve('fencelight/client')], bundle: true, outfile: join(output, 'client.js') });
  writePage('index', ['style.css']);
  writePage('monokai', ['style.css', 'monokai.css']);
  writePage('foreign', ['style.css', 'foreign.css']);
  writePage('pair', ['layout.css', 'pair.css']);
  return '';
}

// Every page is under a policy without unsafe-inline, and a violation fails the test as a console error.
const site = useSite({ build, output });
afterAll(() => rmSync(output, { recursive: true }));

const pseudo = (locator, name) => locator.evaluate((element, which) => getComputedStyle(element, which).content, name);

describe('colours', () => {
  test("follow the reader's preference, unless the page says otherwise", async () => {
    await site.open();
    await expectTheme(block(site.page, 'php'), 'fencelight-light');
    await site.page.emulateMedia({ colorScheme: 'dark' });
    await expectTheme(block(site.page, 'php'), 'fencelight-dark');
    await site.page.evaluate(() => document.documentElement.setAttribute('data-theme', 'light'));
    await expectTheme(block(site.page, 'php'), 'fencelight-light');
    await site.page.emulateMedia({ colorScheme: 'light' });
    await site.page.evaluate(() => document.documentElement.setAttribute('data-theme', 'dark'));
    await expectTheme(block(site.page, 'php'), 'fencelight-dark');
  });

  test('of a named theme replace the default, in both modes', async () => {
    await site.open('/monokai');
    for (const colorScheme of ['light', 'dark']) {
      await site.page.emulateMedia({ colorScheme });
      await expectTheme(block(site.page, 'php'), 'monokai');
      expect(await style(site.page.locator('.c1').first(), 'font-style')).toBe('normal');
    }
  });

  test('of a pair switch by a selector', async () => {
    await site.open('/pair');
    await expectTheme(block(site.page, 'php'), 'friendly');
    await site.page.evaluate(() => document.body.classList.add('night'));
    await expectTheme(block(site.page, 'php'), 'dracula');
  });

  test("of a stylesheet in Pygments' shape apply unchanged", async () => {
    await site.open('/foreign');
    const typescript = block(site.page, 'typescript');
    expect(await style(typescript, 'background-color')).toBe(rgb('#102030'));
    expect(await style(typescript.locator('.k').first(), 'color')).toBe(rgb('#aabbcc'));
    expect(await style(typescript.locator('.hll').first(), 'background-color')).toBe(rgb('#334455'));
  });

  test('of marked lines are those whose contrast is computed, and a sign tells them apart', async () => {
    await site.open();
    const { marks } = getThemeByName('fencelight-light');
    const lines = ['.hll', '.line-ins', '.line-del', '.line-error', '.line-warning'].map((name) =>
      site.page.locator(name).first(),
    );
    expect(await Promise.all(lines.map((line) => style(line, 'background-color')))).toEqual(
      Object.values(marks).map(rgb),
    );
    expect(await Promise.all(lines.slice(1).map((line) => pseudo(line, '::after')))).toEqual([
      '"+"',
      '"−"',
      '"×"',
      '"!"',
    ]);
  });
});

test.each(['light', 'dark'])('axe-core finds nothing in %s mode', async (colorScheme) => {
  await site.page.emulateMedia({ colorScheme });
  await site.page.setViewportSize({ width: 390, height: 800 });
  await site.open();
  await site.page.addScriptTag({ url: 'axe.js' });
  const { violations, passes } = await site.page.evaluate(() => globalThis.axe.run({ preload: false }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('color-contrast');
});

test('a wide block scrolls by keyboard, its marks span it, and blank lines keep their height', async () => {
  await site.page.setViewportSize({ width: 390, height: 800 });
  await site.open();
  const pre = block(site.page, 'typescript').locator('pre');
  await pre.focus();
  await site.page.keyboard.press('ArrowRight');
  await expect.poll(() => pre.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
  const sizes = await pre
    .locator('.line')
    .evaluateAll((lines) => lines.map((line) => `${line.offsetWidth}×${line.offsetHeight}`));
  expect(new Set(sizes)).toEqual(new Set([`${await pre.evaluate((element) => element.scrollWidth)}×23`]));
  expect(await site.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await pseudo(pre.locator('.line').nth(9), '::before')).toBe('"10"');
});

test('collapsed lines open by keyboard', async () => {
  await site.open();
  const details = block(site.page, 'java').locator('details');
  expect(await details.locator('.line').first().isVisible()).toBe(false);
  await details.locator('summary').press('Enter');
  expect(await details.locator('.line').first().isVisible()).toBe(true);
});

test.each([
  ['no line numbers', 'js showLineNumbers collapse={1}', 'a;\n\n\tb;\n', 'a;\n\n\tb;'],
  ['no deleted lines', 'diff-js', '-a;\n+b;\n-c;\n-d;\n e;\n', 'b;\ne;'],
  [
    "a shell's commands",
    'console',
    '$ ls \\\n  -l\ntotal 0\n\n$ for a in b\n> do :; done\n',
    'ls \\\n  -l\nfor a in b\ndo :; done',
  ],
  ['a heredoc with its command', 'console {2}', '$ cat <<A\nb\n\nc\nA\nb\n', 'cat <<A\nb\n\nc\nA'],
  [
    'no traceback',
    'pycon',
    '>>> if a:\n...     b\n...\nTraceback (most recent call last):\n  File "a", line 1\n    b\nNameError: b\n>>> c\n',
    'if a:\n    b\n\nc',
  ],
  [
    "Julia's commands",
    'julia-repl',
    'julia> begin\n           1\n       end\n1\n\njulia> 2\n2\n',
    'begin\n           1\n       end\n2',
  ],
  ['the prompted lines of a bash fence', 'bash', '$ make \\\n  all\nok\n', 'make \\\n  all'],
  ['all of a module that has a prompt in it', 'elixir', 'def a do\niex> 1\nend\n', 'def a do\niex> 1\nend'],
  ['no escape codes', 'ansi', '\x1b[31mred\x1b[0m\n', 'red'],
])('the button, on a block added later, copies %s', async (_, info, code, wanted) => {
  await site.open();
  await site.page.evaluate(
    (html) => Object.assign(document.querySelector('main'), { innerHTML: html }),
    fenceToHtml(code, info),
  );
  await site.page.getByRole('button', { name: 'Copy code' }).press('Enter');
  await site.page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await site.page.evaluate(() => navigator.clipboard.readText())).toBe(wanted);
});

/** Opens a page with other content. */
async function show(html, path = '/') {
  await site.open(path);
  await site.page.evaluate((innerHTML) => Object.assign(document.querySelector('main'), { innerHTML }), html);
}

describe.each(['/', '/monokai', '/pair'])('the stylesheets of %s', (path) => {
  test("leave other tools' highlight class alone", async () => {
    const line =
      '<pre data-language="js"><code><div class="ec-line highlight"><div><mark><span>a</span></mark></div></div></code></pre>';
    const others =
      '<span class="highlight"><span>a.js</span></span><div class="highlight"><p><b class="line">b</b></p></div>';
    await show(line + others, path);
    const looks = () =>
      site.page.locator('main *').evaluateAll((all) =>
        all.map((element) => {
          const computed = getComputedStyle(element);
          return [...computed].map((name) => `${name}: ${computed.getPropertyValue(name)}`);
        }),
      );
    const styled = await looks();
    await site.page.evaluate(() => {
      for (const sheet of document.styleSheets) sheet.disabled = true;
    });
    expect(styled).toEqual(await looks());
  });

  test("style the html formatter's output", async () => {
    const options = [{}, { linenos: 'table' }, { filename: 'a.py', cssclass: 'highlight mine' }];
    const bare = `<pre class="highlight">${highlight('pass', 'py', getFormatterByName('html', { nowrap: true }))}</pre>`;
    await show(options.map((each) => highlight('pass', 'py', getFormatterByName('html', each))).join('') + bare, path);
    const name = { '/': 'fencelight-light', '/monokai': 'monokai', '/pair': 'friendly' }[path];
    for (let i = 0; i < 4; i++) await expectTheme(site.page.locator('main > *').nth(i), name);
  });
});

test('inline code keeps its order on a right-to-left page', async () => {
  await show(`<div dir="rtl">${renderers.rehype('שלום `--a = f(1);{:js}` עולם', { inlineCode: true })}</div>`);
  const lefts = await site.page.locator('code span').evaluateAll((all) => all.map((span) => span.offsetLeft));
  expect(lefts.length).toBeGreaterThan(3);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

test('print shows long words and collapsed lines', async () => {
  const long = 'a'.repeat(400);
  await show(fenceToHtml(`b\n${long}`, 'js collapse={1}') + fenceToHtml(long, 'js') + highlight(long, 'js', 'html'));
  await site.page.emulateMedia({ media: 'print' });
  const hidden = await site.page
    .locator('pre')
    .evaluateAll((all) => all.map((pre) => pre.scrollWidth - pre.clientWidth));
  expect(hidden).toEqual([0, 0, 0]);
  expect(await site.page.locator('details .line').evaluate((line) => line.checkVisibility())).toBe(true);
});

test.each(['js', 'js {1}', 'js wrap'])('the button leaves the end of a long first line clear in %s', async (info) => {
  await show(fenceToHtml('a'.repeat(400), info));
  const button = await site.page.getByRole('button', { name: info === 'js wrap' ? 'Copy' : 'Wrap' }).boundingBox();
  await site.page.locator('pre').evaluate((pre) => pre.scrollTo(pre.scrollWidth, 0));
  const code = await site.page.locator('code span').last().boundingBox();
  expect(code.x + code.width).toBeLessThan(button.x);
});

describe('without the Clipboard API', () => {
  async function pressCopy(canCopy) {
    await show(fenceToHtml('-a;\n+b;\n c;\n', 'diff-js'));
    await site.page.evaluate(async (allowed) => {
      await navigator.clipboard.writeText('');
      navigator.clipboard.writeText = undefined;
      if (!allowed) document.execCommand = () => false;
    }, canCopy);
    expect(await site.page.getByRole('status').textContent()).toBe('');
    await site.page.getByRole('button').press('Enter');
  }
  const clipboard = () => site.page.evaluate(() => navigator.clipboard.readText());

  test('the button still copies, says so, and keeps the focus', async () => {
    await pressCopy(true);
    await site.page.getByRole('status').getByText('Copied').waitFor();
    expect(await clipboard()).toBe('b;\nc;');
    expect(await site.page.locator('button:focus').count()).toBe(1);
    expect(await site.page.locator('textarea').count()).toBe(0);
  });

  test('or leaves the same text ready for the keyboard', async () => {
    await pressCopy(false);
    await site.page.getByRole('status').getByText('Ctrl+C').waitFor();
    await site.page.keyboard.press('ControlOrMeta+C');
    expect(await clipboard()).toBe('b;\nc;');
  });
});
