import { channels, getAllThemes, getThemeByName } from '@fencelight/themes';
import * as each from 'fencelight/themes';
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

test.each([
  ['abap', '#ffffff', '#0000ff', '#55aa22', '#888888'],
  ['algol', '#ffffff', '#000000', '#666666', '#888888'],
  ['algol_nu', '#ffffff', '#000000', '#666666', '#888888'],
  ['arduino', '#ffffff', '#728e00', '#7f8c8d', '#95a5a6'],
  ['autumn', '#ffffff', '#0000aa', '#aa5500', '#aaaaaa'],
  ['borland', '#ffffff', '#000080', '#0000ff', '#008800'],
  ['bw', '#ffffff', '#000000', '#000000', '#000000'],
  ['coffee', '#262220', '#919191', '#c9b98f', '#70757a'],
  ['colorful', '#ffffff', '#008800', '#000000', '#888888'],
  ['friendly_grayscale', '#f0f0f0', '#575757', '#717171', '#959595'],
  ['fruity', '#111111', '#fb660a', '#0086d2', '#008800'],
  ['igor', '#ffffff', '#0000ff', '#009c00', '#ff0000'],
  ['inkpot', '#1e1e27', '#808bed', '#ffcd8b', '#cd8b00'],
  ['lightbulb', '#1d2331', '#ffad66', '#d5ff80', '#7e8aa1'],
  ['lilypond', '#ffffff', '#000000', '#ab0909', '#a3aab2'],
  ['lovelace', '#ffffff', '#2838b0', '#b83838', '#888888'],
  ['manni', '#f0f3f3', '#006699', '#cc3300', '#0099ff'],
  ['material', '#263238', '#bb80b3', '#c3e88d', '#546e7a'],
  ['murphy', '#ffffff', '#228899', '#000000', '#666666'],
  ['native', '#202020', '#6ebf26', '#ed9d13', '#ababab'],
  ['nord-darker', '#242933', '#81a1c1', '#a3be8c', '#616e87'],
  ['paraiso-dark', '#2f1e2e', '#815ba4', '#48b685', '#776e71'],
  ['paraiso-light', '#e7e9db', '#815ba4', '#48b685', '#8d8687'],
  ['pastie', '#ffffff', '#008800', '#dd2200', '#888888'],
  ['perldoc', '#eeeedd', '#8b008b', '#cd5555', '#228b22'],
  ['rainbow_dash', '#ffffff', '#2c5dcd', '#00cc66', '#0080ff'],
  ['rrt', '#000000', '#ff0000', '#87ceeb', '#00ff00'],
  ['sas', '#ffffff', '#2c2cff', '#800080', '#008800'],
  ['staroffice', '#ffffff', '#000080', '#ee0000', '#696969'],
  ['stata-dark', '#232629', '#7686bb', '#51cc99', '#777777'],
  ['stata-light', '#ffffff', '#353580', '#7a2424', '#008800'],
  ['zenburn', '#3f3f3f', '#efdcbc', '#cc9393', '#7f9f7f'],
])("%s has the background, keywords, strings and comments of Pygments' style", (name, ...colors) => {
  const { background, foreground, style, credit } = getThemeByName(name);
  const shown = ['Keyword', 'String.Double', 'Comment'].map((type) => style(type).color ?? foreground);
  expect([background, ...shown]).toEqual(colors);
  expect(credit).toMatch(/Pygments/);
});

test('fencelight/themes exports each theme, under its name in camel case', () => {
  const exportName = (name) =>
    name === 'default' ? 'pygments' : name.replace(/[-_](\w)/g, (_, letter) => letter.toUpperCase());
  expect(Object.fromEntries(Object.entries(each).map(([key, { name }]) => [key, name]))).toEqual(
    Object.fromEntries(Object.keys(SCHEMES).map((name) => [exportName(name), name])),
  );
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
