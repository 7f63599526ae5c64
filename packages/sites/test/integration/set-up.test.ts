import { defineTheme, getThemeByName, themeCss } from '@fencelight/themes';
import { describe, expect, test } from 'vitest';
import { DiagnosticPrinter, setUpSite } from '../../src/integration/index.ts';

describe('the settings of a site', () => {
  const mine = defineTheme({ name: 'mine', background: '#123456' });

  test.each([
    [undefined, 'fencelight-light', { dark: 'fencelight-dark' }],
    [null, 'fencelight-light', { dark: 'fencelight-dark' }],
    [{ theme: 'nord' }, 'nord', {}],
    [{ theme: mine }, mine, {}],
    [{ darkTheme: mine }, 'fencelight-light', { dark: mine }],
    [{ theme: 'vs', darkTheme: 'nord', darkSelector: '.night' }, 'vs', { dark: 'nord', darkSelector: '.night' }],
  ])('choose the themes (%#)', (settings, theme, options) => {
    expect(setUpSite(settings).css).toBe(themeCss(theme, options));
  });

  test("override the host's dark selector", () => {
    expect(setUpSite({}, { darkSelector: '.host' }).css).toContain('.host .highlight');
    expect(setUpSite({ darkSelector: '.mine' }, { darkSelector: '.host' }).css).not.toContain('.host');
  });

  test("give inline styles the site's theme", () => {
    expect(setUpSite({ theme: 'nord', inlineStyles: true }).highlighter.theme).toBe(getThemeByName('nord'));
    expect(setUpSite({ theme: 'nord' }).highlighter.theme).toBeUndefined();
  });

  test.each([
    ['nord', 'The settings must be an object'],
    [{ theme: 'nrod' }, 'Did you mean "nord"?'],
    [{ theme: { light: 'vs', dark: 'nord' } }, 'The setting "theme" takes the name of a theme'],
    [{ darkTheme: null }, 'The setting "darkTheme" takes'],
    [{ darkSelector: '' }, 'The setting "darkSelector" takes a CSS selector'],
    [{ darkSelector: 'a { }' }, '"darkSelector" must be part of a CSS selector'],
    [{ copyButton: 'no' }, 'The setting "copyButton" takes true or false'],
    [{ darktheme: 'nord' }, 'Did you mean "darkTheme"?'],
    [{ strcit: true }, 'Did you mean "strict"?'],
  ])('refuse %j at once', (settings, message) => {
    expect(() => setUpSite(settings)).toThrow(message);
  });
});

describe('the printer', () => {
  function setUp(settings) {
    const printed = [];
    const printer = new DiagnosticPrinter((text) => printed.push(text));
    const { highlighter } = setUpSite(settings);
    const render = (file, line, source) =>
      highlighter.toHast(
        'a\n',
        'js {9}',
        printer.place(file, () => ({ line, column: 3 }), source),
      );
    return { printed, render };
  }

  test('prints a diagnostic once, and again when its file has changed', () => {
    const { printed, render } = setUp();
    render('a.md', 1, 'old');
    render('b.md', 1, 'old');
    render('a.md', 5, 'old');
    render('a.md', 1, 'old');
    render('a.md', 1, 'new');
    expect(printed.map((text) => text.split(': ')[0])).toEqual(['a.md:1:3', 'b.md:1:3', 'a.md:5:3', 'a.md:1:3']);
    expect(printed[0]).toMatch(/: Line 9 .* \(bad-range\)$/);
  });

  test('throws in place of printing under strict', () => {
    const { printed, render } = setUp({ strict: true });
    expect(() => render('a.md', 7)).toThrow(/^a\.md:7:3: Line 9 .* \(bad-range\)$/);
    expect(printed).toEqual([]);
  });
});
