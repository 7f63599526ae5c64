import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fence } from '../../../../test/support.js';
import { withFencelight } from '../../src/vitepress/index.js';
import { withoutOptions } from '../../src/vitepress/info.js';
import { lookOf } from '../../src/vitepress/look.js';

/** Starts the integration as VitePress of some version would. */
function start(version, settings) {
  const root = mkdtempSync(join(tmpdir(), 'fencelight-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'node_modules/vitepress'), { recursive: true });
  writeFileSync(join(root, 'node_modules/vitepress/package.json'), JSON.stringify({ version }));
  const warnings = [];
  const { markdown, vite } = withFencelight({}, settings);
  const [plugin] = vite.plugins;
  plugin.config({ root });
  plugin.configResolved({ logger: { warn: (text) => warnings.push(text) }, build: { ssr: true }, vitepress: {} });
  return { warnings, plugin, hook: markdown.config };
}

describe('warns once', () => {
  test('of a version that it does not know', () => {
    expect(start('2.1.0').warnings).toEqual([]);
    const { warnings, plugin } = start('3.0.0');
    plugin.buildEnd();
    expect(warnings).toEqual([expect.stringContaining('VitePress 3.0.0 is new to fencelight')]);
  });

  test('if its hook for markdown-it is never called', () => {
    const { warnings, plugin } = start('2.1.0');
    plugin.buildEnd();
    expect(warnings).toEqual([expect.stringContaining('`markdown.config`')]);
  });

  test('if its stylesheet is never loaded', () => {
    const { warnings, plugin, hook } = start('2.1.0');
    hook(new MarkdownIt());
    plugin.buildEnd();
    expect(warnings).toEqual([expect.stringContaining('fencelight/style.css')]);
  });

  test('if the host highlights in another way, and leaves it the blocks', () => {
    const { warnings, hook } = start('2.1.0');
    const md = new MarkdownIt();
    md.renderer.rules.fence = (tokens, i) => `<pre>${tokens[i].content}</pre>`;
    hook(md);
    expect(md.render(fence('js', 'a') + fence('js', 'b'))).toBe('<pre>a\n</pre><pre>b\n</pre>');
    expect(warnings).toEqual([expect.stringContaining('`highlight`')]);
  });
});

test('leaves a fence to an earlier plugin that draws it, without a warning', () => {
  const { warnings, hook } = start('2.1.0');
  const md = new MarkdownIt();
  const { fence: own } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, i, ...rest) => (tokens[i].info === 'dot' ? '<svg/>' : own(tokens, i, ...rest));
  hook(md);
  expect(md.render(fence('dot', 'a') + fence('js', 'b'))).toMatch(/^<svg\/><div v-pre class="highlight"/);
  expect(warnings).toEqual([]);
});

describe("the site's colours", () => {
  const theme = (name) => ({
    name,
    bg: '#101010',
    tokenColors: [{ scope: 'keyword', settings: { foreground: '#D73A49' } }],
  });
  const look = (host, version) => lookOf(host, { version }, expect.unreachable);
  const keyword = (host, version) => look(host, version).light.style('Keyword').color;

  test('are replaced as VitePress 2 replaces them', () => {
    expect(keyword({ theme: theme('github-light') }, '1.6.4')).toBe('#d73a49');
    expect(keyword({ theme: theme('github-light') }, '2.0.0')).toBe('#c62739');
    expect(keyword({ theme: theme('a'), colorReplacements: { '#d73a49': '#123456' } }, '2.0.0')).toBe('#123456');
    expect(keyword({ theme: theme('a'), colorReplacements: { b: { '#d73a49': '#123456' } } }, '2.0.0')).toBe('#d73a49');
  });

  test('include the background of a single theme, in VitePress 2', () => {
    expect(look({ theme: theme('a') }, '2.0.0').css).toContain('#101010');
    expect(look({ theme: theme('a') }, '1.6.4').css).toBe('');
    expect(look({ theme: { light: theme('a'), dark: theme('b') } }, '2.0.0').css).toBe('');
  });
});

test.each([
  ['py(hl_lines=(1,2), a=")") [b (c)]', 'py [b (c)]'],
  ['js{1} (a)', 'js{1} (a)'],
  ['php(a="b {1}', 'php {1}'],
])('the host is shown %s without options', (info, shown) => {
  expect(withoutOptions(info)).toBe(shown);
});
