import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transformerTwoslash } from '@shikijs/twoslash';
import { fenceToHast, getAllThemes, stylesheet } from 'fencelight';
import { fileImports } from 'fencelight/node';
import { shikiTransformers } from 'fencelight/shiki';

const element = (tagName, properties, children) => ({ type: 'element', tagName, properties, children });

// #region gallery
/** One block for each theme, each under a selector of its own. */
function gallery(code, language) {
  const themes = getAllThemes();
  const css = [
    '.gallery { display: grid; grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr)); gap: 1rem }',
    '.gallery div.highlight { margin: 0 }',
    '.gallery .highlight :where(code span) { color: inherit; font: inherit }',
    ...themes.map((theme) => stylesheet(theme, { selector: `.theme-${theme.name} .highlight` })),
  ];
  const blocks = themes.map(({ name }) =>
    element('div', { className: [`theme-${name}`] }, [fenceToHast(code, `${language} title="${name}"`)]),
  );
  return element('div', { className: ['gallery'] }, [
    element('style', {}, [{ type: 'text', value: css.join('\n') }]),
    ...blocks,
  ]);
}
// #endregion

const twoslashCss = readFileSync(createRequire(import.meta.url).resolve('@shikijs/twoslash/style-rich.css'), 'utf8');

export default {
  inlineCode: true,
  frames: true,
  titleComments: true,
  languageLabels: true,
  lineAnchors: true,
  groups: true,
  annotations: true,
  inlineTokens: true,
  extraMeta: true,
  wordPatterns: 'linear',
  plugins: [
    fileImports({ root: new URL('.', import.meta.url) }),
    { name: 'twoslash-css', css: twoslashCss },
    shikiTransformers([transformerTwoslash({ explicitTrigger: true })]),
  ],
  onBlock: (_, { code, language, meta }) => (meta === 'gallery' ? gallery(code, language) : undefined),
};
