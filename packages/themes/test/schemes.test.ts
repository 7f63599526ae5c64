import { channels, getAllThemes, getThemeByName } from '@fencelight/themes';
import { expect, test } from 'vitest';
import { SCHEMES } from '../src/schemes/index.js';

test.each([
  ['default', '#f8f8f8', '#008000', '#ba2121'],
  ['dracula', '#282a36', '#ff79c6', '#f1fa8c'],
  ['emacs', '#f8f8f8', '#aa22ff', '#bb4444'],
  ['friendly', '#f0f0f0', '#007020', '#4070a0'],
  ['github', '#ffffff', '#cf222e', '#0a3069'],
  ['github-dark', '#0d1117', '#ff7b72', '#a5d6ff'],
  ['gruvbox-light', '#fbf1c7', '#9d0006', '#79740e'],
  ['gruvbox-dark', '#282828', '#fb4934', '#b8bb26'],
  ['julia', '#fafafa', '#9558b2', '#389826'],
  ['monokai', '#272822', '#66d9ef', '#e6db74'],
  ['monokai-mini', '#ffffff', '#ec2167', '#8d7a12'],
  ['nord', '#2e3440', '#81a1c1', '#a3be8c'],
  ['one-dark', '#282c34', '#c678dd', '#98c379'],
  ['solarized-light', '#fdf6e3', '#859900', '#2aa198'],
  ['solarized-dark', '#002b36', '#859900', '#2aa198'],
  ['tango', '#f8f8f8', '#204a87', '#4e9a06'],
  ['trac', '#ffffff', undefined, '#bb8844'],
  ['vim', '#000000', '#cdcd00', '#cd0000'],
  ['vs', '#ffffff', '#0000ff', '#a31515'],
  ['xcode', '#ffffff', '#a90d91', '#c41a16'],
])('%s has its background, keywords, strings and credit', (name, background, keyword, string) => {
  const theme = getThemeByName(name);
  expect([theme.background, theme.style('Keyword').color, theme.style('String.Double').color]).toEqual([
    background,
    keyword,
    string,
  ]);
  expect(theme.credit).toMatch(/\w/);
  expect(theme.css('Generic.Emph')).toBe('font-style: italic');
});

test('each theme is listed under its own name', () => {
  expect(getAllThemes().map(({ name }) => name)).toEqual(Object.keys(SCHEMES));
});

test('a row is the whole style of its types', () => {
  const theme = getThemeByName('default');
  expect(theme.css('Keyword.Constant')).toBe('color: #008000; font-weight: bold');
  expect(theme.css('Keyword.Type')).toBe('color: #b00040');
});

test('monokai-mini reaches 4:1 on white and on near-black', () => {
  const luminance = (color) =>
    channels(color).reduce(
      (sum, value, i) => sum + [0.2126, 0.7152, 0.0722][i] * ((value / 255 + 0.055) / 1.055) ** 2.4,
      0.05,
    );
  const theme = getThemeByName('monokai-mini');
  for (const color of Object.keys(theme.definition.styles).flatMap((type) => theme.style(type).color ?? [])) {
    expect(luminance('#ffffff') / luminance(color), color).toBeGreaterThan(4);
    expect(luminance(color) / luminance('#121212'), color).toBeGreaterThan(4);
  }
});
