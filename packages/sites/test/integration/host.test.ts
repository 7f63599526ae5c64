import { getThemeByName } from '@fencelight/themes';
import { describe, expect, test } from 'vitest';
import { findPackage, HostCheck, setUpSite, versionOf } from '../../src/integration/index.ts';

describe("theme: 'site'", () => {
  const vsCode = { name: 'day', bg: '#fefefe', settings: [{ scope: 'keyword', settings: { foreground: '#112233' } }] };
  const site = (look, settings = { theme: 'site' }, warn = undefined) =>
    setUpSite(settings, { look: () => look, warn });

  test("takes a VS Code theme, and one of Shiki's by name", () => {
    const { light, dark, css } = site({ light: vsCode, dark: 'rose-pine' });
    expect([light.style('Keyword').color, dark.background]).toEqual(['#112233', '#191724']);
    expect(css).toContain('#191724');
  });

  test('takes one of ours, and uses a single theme in both modes', () => {
    expect(site({ light: 'friendly' })).toMatchObject({ light: getThemeByName('friendly'), dark: undefined });
    expect(site({ light: getThemeByName('nord') }).light).toBe(getThemeByName('nord'));
  });

  test('gives way to darkTheme, and is not asked for under another theme', () => {
    const look = { light: vsCode, dark: 'rose-pine', font: 'Mine' };
    expect(site(look, { theme: 'site', darkTheme: 'nord' }).dark).toBe(getThemeByName('nord'));
    expect(site(look, { theme: 'vs', darkTheme: 'site' }).dark.background).toBe('#191724');
    expect(site(look, {}).css).toBe(setUpSite().css);
  });

  test("brings the host's font, radius and tab width", () => {
    expect(site({ light: 'vs', font: 'var(--mono)', radius: '0', tabSize: '2', css: 'a{}' }).css).toContain(
      '{ --fencelight-font: var(--mono); --fencelight-radius: 0; --fencelight-tab-size: 2 }\na{}',
    );
  });

  test.each(['no-such', { name: 'no-such' }])('warns of %j, and goes on', (light) => {
    const warnings = [];
    expect(site({ light }, undefined, (text) => warnings.push(text)).light.name).toBe('fencelight-light');
    expect(warnings).toEqual([expect.stringContaining('theme "no-such" cannot be used')]);
  });
});

test("the host's features are defaults", () => {
  const defaults = { frames: true, lineNumbers: true, aliases: { a: 'js', b: 'js' } };
  const { highlighter } = setUpSite({ frames: false, lineNumbers: undefined, aliases: { b: 'py' } }, { defaults });
  expect(highlighter.settings).toMatchObject({ frames: false, lineNumbers: true, aliases: { a: 'js', b: 'py' } });
});

test('an unknown host gives one warning', () => {
  const warnings = [];
  const check = new HostCheck('Host', ['0.4', '7'], (text) => warnings.push(text));
  for (const version of ['7.1.0', '0.4.2', undefined]) check.version(version);
  expect(warnings).toEqual([]);
  check.version('0.41.0');
  check.moved('its hook', 'blocks stay as they were');
  expect(warnings).toEqual([
    "Host 0.41.0 is new to fencelight, so look over the site's code blocks. fencelight is tested with Host 0.4 and 7.",
  ]);
});

test("a package is found through a host's dependencies", () => {
  expect(versionOf(findPackage(process.cwd(), 'vitest', 'vite'))).toMatch(/^\d+\.\d+/);
  expect(findPackage(process.cwd(), 'vitest', 'no-such')).toBeUndefined();
});
