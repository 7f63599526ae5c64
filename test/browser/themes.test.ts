import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import nightOwl from '@shikijs/themes/night-owl';
import vitesse from '@shikijs/themes/vitesse-light';
import { defineTheme, getAllThemes, getThemeByName, STANDARD_TYPES, stylesheet, tokenClass } from 'fencelight';
import { textmateTheme } from 'fencelight/textmate';
import { afterAll, expect, test } from 'vitest';
import { FINER_TYPES } from '../../packages/core/src/tokens/finer.js';
import { launchChromium } from '../sites/support.js';

const published = (path) => readFileSync(createRequire(import.meta.url).resolve(`fencelight/${path}`), 'utf8');
const TYPES = [...Object.keys(STANDARD_TYPES), ...FINER_TYPES.keys()].filter((type) => tokenClass(type));
const loud = defineTheme({
  name: 'loud',
  styles: { Name: 'bold italic underline #100 bg:#eee border:#200', 'Name.Parameter': 'noinherit', Keyword: '#300' },
  languages: { 'c++': { Name: '#400' }, 'a"b': { 'Name.Parameter': 'bold', Keyword: 'italic' } },
});
const pairs = [
  [loud, textmateTheme(nightOwl)],
  [textmateTheme(vitesse), loud],
  [getThemeByName('github'), getThemeByName('dracula')],
];

const browser = await launchChromium();
const page = await browser.newPage();
afterAll(() => browser.close());

/** The tokens whose look by class is not their look by `styleOf`, which gives an inline style. */
async function differences(css, styleOf, themes = [], types = TYPES) {
  const languages = new Set(['text', ...themes.flatMap(({ definition }) => Object.keys(definition.languages))]);
  const blocks = [...languages].map((language) => {
    const spans = types.map(
      (type) =>
        `<span title="${type}" class="${tokenClass(type)}"></span><span style="${styleOf(type, language)}"></span>`,
    );
    return `<div class="highlight" data-language='${language}'><pre><code>${spans.join('')}</code></pre></div>`;
  });
  await page.setContent(`<!doctype html><style>${css}</style>${blocks.join('')}`);
  return page.$$eval('[title]', (all) => {
    const look = (span) => {
      const { color, backgroundColor, borderTopWidth, fontWeight, fontStyle, textDecorationLine } =
        getComputedStyle(span);
      return [color, backgroundColor, borderTopWidth, fontWeight, fontStyle, textDecorationLine].join();
    };
    return all
      .filter((span) => look(span) !== look(span.nextSibling))
      .map((span) => `${span.closest('div').dataset.language} ${span.title}: ${look(span)}`);
  });
}

test.each(['light', 'dark'])('stylesheets give what inline styles give, in %s mode', async (colorScheme) => {
  await page.emulateMedia({ colorScheme });
  const own = getThemeByName(`fencelight-${colorScheme}`);
  expect(await differences(published('style.css'), own.css, [own])).toEqual([]);
  for (const [light, dark] of pairs) {
    const { css } = colorScheme === 'dark' ? dark : light;
    expect(await differences(published('style.css') + stylesheet(light, { dark }), css, [light, dark])).toEqual([]);
  }
});

test('a dark selector does so too', async () => {
  for (const [light, dark] of pairs) {
    const css = stylesheet(light, { dark, darkSelector: 'html body' });
    expect(await differences(css, dark.css, [light, dark])).toEqual([]);
  }
});

test('nothing of style.css shows through a published theme', async () => {
  for (const theme of getAllThemes()) {
    const css = published('style.css') + published(`themes/${theme.name}.css`);
    expect(await differences(css, theme.css, [theme]), theme.name).toEqual([]);
  }
});

test.each(['light', 'dark'])("no role shows through a sheet in Pygments' shape, in %s mode", async (colorScheme) => {
  await page.emulateMedia({ colorScheme });
  const styleOf = (type) =>
    `color: rgb(${TYPES.indexOf(type)}, 0, 0)${/^Comment/.test(type) ? '; font-style: italic' : ''}`;
  const parentOf = (type) => (type in STANDARD_TYPES ? type : type.replace(/\.\w+$/, ''));
  const rules = Object.entries(STANDARD_TYPES).map(
    ([type, name]) => name && `.highlight .${name} { ${styleOf(type)} }`,
  );
  const css = published('style.css') + rules.join('\n');
  expect(await differences(css, (type) => styleOf(parentOf(type)), [], [...FINER_TYPES.keys()])).toEqual([]);
});
