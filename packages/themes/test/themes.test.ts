import { FINER_TYPES, parentType, STANDARD_TYPES } from '@fencelight/core';
import { channels, defineTheme, getAllThemes, getThemeByName, IS_CODE, themeCss } from '@fencelight/themes';
import { describe, expect, test } from 'vitest';
import { ansiColors } from '../src/ansi.js';

function luminance(color) {
  const [red, green, blue] = channels(color).map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(...colors) {
  const [dark, light] = colors.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

test('contrast is measured as WCAG defines it', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#767676', '#ffffff')).toBeCloseTo(4.54);
});

test.each(['fencelight-light', 'fencelight-dark'])(
  '%s reaches WCAG AA for every token, on marked lines too',
  (name) => {
    const theme = getThemeByName(name);
    const tokens = [...Object.keys(STANDARD_TYPES), ...FINER_TYPES.keys()].map(
      (type) => theme.style(type).color ?? theme.foreground,
    );
    const colors = new Set([...tokens, theme.muted, ...ansiColors(theme.dark).map(({ color }) => color)]);
    const pairs = [theme.background, ...Object.values(theme.marks)].flatMap((ground) =>
      [...colors].map((color) => [color, ground]),
    );
    expect(pairs.filter((pair) => contrast(...pair) < 4.5)).toEqual([]);
    expect(theme.css('Error')).toBe('');
  },
);

const AFTER_EDITORS = /^(?:fencelight-|github|one-dark|dracula|nord$|gruvbox|monokai$|solarized|vs|xcode|night-owl)/;

test.each(getAllThemes())('$name colours roles at WCAG AA, or like their parents', (theme) => {
  const colorOf = (type) => theme.style(type).color ?? theme.foreground;
  const roles = [...FINER_TYPES.keys()].filter((type) => theme.css(type) !== theme.css(parentType(type)));
  expect(roles.length > 0).toBe(AFTER_EDITORS.test(theme.name));
  expect(roles.filter((type) => contrast(colorOf(type), theme.background) < 4.5)).toEqual([]);
});

const base = defineTheme({
  name: 'base',
  styles: {
    Keyword: 'bold italic #F00 bg:#fff',
    'Keyword.Type': 'nobold underline bg:',
    'Keyword.Pseudo': 'noinherit border:ansired',
    Literal: '#00f',
  },
});
const night = defineTheme({ name: 'night', extends: base, background: '#000', styles: { Keyword: '#0f0' } });

describe('defineTheme', () => {
  test('styles inherit along the token tree', () => {
    expect(base.css('Keyword.Mine')).toBe(
      'color: #ff0000; background-color: #ffffff; font-weight: bold; font-style: italic',
    );
    expect(base.css('Keyword.Type')).toBe('color: #ff0000; font-style: italic; text-decoration: underline');
    expect(base.css('Keyword.Pseudo')).toBe('border: 1px solid #7f0000');
    expect(base.css('String.Double')).toBe('color: #0000ff');
  });

  test('a theme extends another', () => {
    expect([night.css('Keyword'), night.css('Number'), night.dark, night.foreground]).toEqual([
      'color: #00ff00',
      'color: #0000ff',
      true,
      '#ffffff',
    ]);
  });

  test.each([
    [{ styles: { Keyword: 'blod' } }, 'Did you mean "bold"?'],
    [{ styles: { Keyword: '#f00;}body{' } }, 'neither a colour'],
    [{ styles: { Keywrod: 'bold' } }, 'Did you mean "Keyword"?'],
    [{ background: 'url(x)' }, 'must be a colour'],
    [{ backgrund: '#fff' }, 'Did you mean "background"?'],
  ])('%j is refused', (definition, message) => {
    expect(() => defineTheme({ name: 'bad', ...definition })).toThrow(message);
  });

  test('an unknown name gets a suggestion', () => {
    expect(() => getThemeByName('monokia')).toThrow('Did you mean "monokai"?');
  });
});

describe('CSS', () => {
  test('goes under any selector', () => {
    expect(themeCss(base)).toContain('.highlight .s2 { color: #0000ff }');
    expect(themeCss(base, { selector: '.a, .b', classprefix: 'p-' })).toContain(':is(.a, .b) .p-s2 {');
    expect(themeCss(base, { selector: '' })).toMatch(/^\.hll /);
    expect(themeCss(base, { nobackground: true })).not.toContain('background:');
    expect(() => themeCss(base, { selector: '</style>' })).toThrow('CSS selector');
  });

  test('a transparent theme lets the page show', () => {
    expect(themeCss('monokai-mini').replace(IS_CODE, '')).toMatch(/^\.highlight \{ background: none; color: inherit;/);
  });

  test('a dark theme undoes what only the light one sets', () => {
    const css = themeCss(base, { dark: night, darkSelector: '.dark' });
    expect(css).toContain(
      '.dark .highlight .k { color: #00ff00; background-color: transparent; font-weight: inherit; font-style: inherit }',
    );
    expect(css).not.toContain('@media');
    expect(themeCss(base, { dark: night })).toContain('@media (prefers-color-scheme: dark)');
  });
});

describe('finer types', () => {
  const styles = { Name: 'italic', 'Name.Parameter': '#111111', 'Name.Variable': '#222222' };
  const theme = defineTheme({ name: 'roles', styles, languages: { python: { 'Name.Parameter': '#333333' } } });

  test('a role is styled once, over whichever parent it stands under', () => {
    expect(theme.css('Name.Variable.Parameter')).toBe('color: #111111; font-style: italic');
    expect(theme.css('Name.Variable.Property')).toBe(theme.css('Name.Variable'));
  });

  test('a rule is written only where a token would look wrong without it', () => {
    const rules = themeCss(theme, { classprefix: 'p-' })
      .split('\n')
      .filter((line) => line.includes('-Parameter'));
    expect(rules).toEqual([
      expect.stringMatching(/^\.highlight :is\(.*\.p-n-Parameter, .*\) \{ color: #111111 \}$/),
      expect.stringMatching(/^\.highlight :is\(.*\):where\(\[data-language="python"\] \*\) \{ color: #333333 \}$/),
    ]);
    expect(themeCss('friendly')).not.toMatch(/\.\w+-[A-Z]/);
  });

  test('a language may have styles of its own, until a theme that extends it styles that type anew', () => {
    expect(['python', 'go'].map((alias) => theme.style('Name.Other.Parameter', alias).color)).toEqual([
      '#333333',
      '#111111',
    ]);
    const anew = defineTheme({ name: 'anew', extends: theme, styles: { 'Name.Parameter': '#444444' } });
    expect(anew.style('Name.Parameter', 'python').color).toBe('#444444');
  });
});
