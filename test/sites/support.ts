// Installs, builds and serves a site, and holds it to what every site must do.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const example = (name) => join(root, 'examples', name);

/** Runs a shell command. Gives its exit code and all that it printed. */
export async function attempt(command, cwd, env = {}) {
  // Vitest's own variables, NODE_ENV among them, would change how the hosts build.
  const own = /^(VITEST.*|NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL)$/;
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  const quiet = {
    NO_COLOR: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
    TURBO_TELEMETRY_DISABLED: '1',
    NEXT_TELEMETRY_DISABLED: '1',
  };
  const child = spawn(command, { cwd, shell: true, env: { ...inherited, ...quiet, ...env } });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  const [code] = await once(child, 'close');
  return { code, log: stripVTControlCharacters(log) };
}

/** Runs a shell command that must succeed. Gives all that it printed. */
export async function run(command, cwd, env) {
  const { code, log } = await attempt(command, cwd, env);
  if (code !== 0) throw new Error(`"${command}" failed in ${cwd}:\n${log}`);
  return log;
}

/** Installs a project, unless that was done since its lockfile last changed. The library is built already. */
export async function install(folder) {
  const changed = (file) => statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changed('node_modules/.package-lock.json') >= changed('package-lock.json')) return;
  await run('npm ci --ignore-scripts --prefer-offline --no-audit --no-fund', folder);
}

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

/** Serves a folder on loopback, as a static host does. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    const path = join(folder, decodeURIComponent(new URL(request.url, 'http://localhost').pathname));
    const found = [path, `${path}.html`, join(path, 'index.html')].find(
      (file) => file.startsWith(folder) && existsSync(file) && statSync(file).isFile(),
    );
    if (!found) return response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    const type = TYPES[extname(found)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(readFileSync(found));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

export function launchChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find((file) => existsSync(file));
  if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/**
 * Builds a site for the tests of this file or `describe`. `build` gives the build's log, and `output` is the folder
 * that it fills. Each test gets a fresh `site.page` in light mode, and fails if its console has a warning or an error.
 */
export function useSite({ build, output }) {
  const site = { log: '', url: '', page: undefined, open: (path = '/') => site.page.goto(site.url + path) };
  let server = null;
  let browser = null;
  let complaints = [];
  beforeAll(async () => {
    site.log = await build();
    server = await serve(output);
    site.url = server.url;
    browser = await launchChromium();
  });
  beforeEach(async () => {
    complaints = [];
    site.page = await browser.newPage({ colorScheme: 'light', permissions: ['clipboard-read', 'clipboard-write'] });
    site.page.on('pageerror', (error) => complaints.push(error.message));
    site.page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(`${message.text()} ${message.location().url}`);
    });
  });
  afterEach(async () => {
    await site.page.close();
    expect(complaints).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return site;
}

/** `useSite` for examples/NAME, built by its `npm run build` into its folder `output`. */
export function useExample(name, output) {
  const folder = example(name);
  const build = () => install(folder).then(() => run('npm run build', folder));
  return useSite({ build, output: join(folder, output) });
}

/** The first visible block in a language. */
export const block = (page, language) => page.locator(`div.highlight[data-language="${language}"]:visible`).first();

export const style = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** A theme's colour as the browser gives it. */
export const rgb = (hex) => `rgb(${[1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)).join(', ')})`;

/** Waits for a block, which has a keyword, to be in a theme's colours. */
export async function expectTheme(locator, name) {
  const theme = (await import('fencelight')).getThemeByName(name);
  await expect.poll(() => style(locator, 'background-color')).toBe(rgb(theme.background));
  await expect.poll(() => style(locator.locator('.k').first(), 'color')).toBe(rgb(theme.style('Keyword').color));
}

/** Presses a block's copy button. Gives what is then on the clipboard. */
export async function copy(locator) {
  await locator.hover();
  await locator.locator('.fencelight-copy').click();
  await locator.locator('.fencelight-copy[data-state="copied"]').waitFor();
  return locator.page().evaluate(() => navigator.clipboard.readText());
}

/** The diagnostics in a log, each as `file:line:column code`. */
export const diagnostics = (log) =>
  [...log.matchAll(/([^\s\]]+:\d+:\d+): .* \(([a-z-]+)\)/g)].map(([, place, code]) => `${place} ${code}`);

/** `file:line:column` of the first fence in a file that opens with `opening`. */
export function placeOf(folder, file, opening) {
  const lines = readFileSync(join(folder, file), 'utf8').split('\n');
  const index = lines.findIndex((line) => line.includes(opening));
  return `${file}:${index + 1}:${lines[index].indexOf(opening) + 1}`;
}

/**
 * The tests that every site passes. The page at `path` has a `php` block with a keyword, a block with a title and a
 * highlighted line, a `console` transcript whose commands are `commands`, and a block that fell back to text and
 * contains `fallback`. Its link named `link` leads to a second page, which has a block in `secondLanguage`, a language
 * that the first page lacks, with a keyword.
 */
export function commonChecks(site, options) {
  const { path = '/', light = 'fencelight-light', dark = 'fencelight-dark' } = options;
  const { goDark = (page) => page.emulateMedia({ colorScheme: 'dark' }) } = options;

  test('has the colours of the light theme, and of the dark one', async () => {
    await site.open(path);
    await expectTheme(block(site.page, 'php'), light);
    await goDark(site.page);
    await expectTheme(block(site.page, 'php'), dark);
  });

  test('shows titles and marks, in one frame', async () => {
    await site.open(path);
    const marked = site.page.locator('div.highlight:has(.filename):has(.hll):visible').first();
    expect(await marked.locator('.filename').isVisible()).toBe(true);
    expect(await style(marked.locator('.hll').first(), 'background-color')).not.toBe('rgba(0, 0, 0, 0)');
    expect(await style(marked, 'border-top-width')).toBe('1px');
    expect(await site.page.locator('pre pre, pre .highlight, .highlight .highlight').count()).toBe(0);
  });

  test('copies the commands of a transcript, with one button', async () => {
    await site.open(path);
    expect(await copy(block(site.page, 'console'))).toBe(options.commands);
    expect(await block(site.page, 'console').locator('button').count()).toBe(1);
  });

  test('shows a block with a bad option as plain text', async () => {
    await site.open(path);
    const fallen = site.page.locator('div.highlight[data-language="text"] code', { hasText: options.fallback });
    await fallen.waitFor();
    expect(await fallen.locator('span:not(.line)').count()).toBe(0);
  });

  test('has colours and copy on a second page', async () => {
    await site.open(path);
    await block(site.page, 'php').locator('.fencelight-copy').waitFor({ state: 'attached' });
    expect(await block(site.page, options.secondLanguage).count()).toBe(0);
    await site.page.getByRole('link', { name: options.link }).first().click();
    const second = block(site.page, options.secondLanguage);
    await expectTheme(second, light);
    expect(await copy(second)).toBe((await second.locator('code').textContent()).trimEnd());
  });
}
