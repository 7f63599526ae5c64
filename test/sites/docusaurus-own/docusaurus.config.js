// A site with a look of its own. The test copies it beside the example's node_modules.
const { transformerTwoslash } = require('@shikijs/twoslash');
const { withFencelight } = require('fencelight/docusaurus');
const { shikiTransformers } = require('fencelight/shiki');

const palette = (backgroundColor, color, keyword) => ({
  plain: { backgroundColor, color },
  styles: [
    { types: ['keyword'], style: { color: keyword, fontStyle: 'italic' } },
    { types: ['string'], style: { color: 'teal' } },
  ],
});

const customCss = ['./src/custom.css', require.resolve('@shikijs/twoslash/style-rich.css')];

const config = {
  title: 'A site of its own',
  url: 'https://example.com',
  baseUrl: '/',
  favicon: 'data:,',
  i18n: { defaultLocale: 'de', locales: ['de'] },
  future: { faster: !process.env.WEBPACK, v4: { removeLegacyPostBuildHeadAttribute: true } },
  presets: [['classic', { docs: false, blog: false, theme: { customCss } }]],
  themeConfig: {
    prism: {
      theme: palette('#fdf6e3', '#333333', 'rgb(170, 0, 85)'),
      darkTheme: palette('hsl(240, 100%, 10%)', '#eeeeee', '#ffcc00'),
      defaultLanguage: 'python',
      additionalLanguages: ['ruby'],
      magicComments: [
        { className: 'theme-code-block-highlighted-line', line: 'highlight-next-line' },
        { className: 'error-line', line: 'This will error', block: { start: 'error-start', end: 'error-end' } },
      ],
    },
  },
};

const twoslash = shikiTransformers([transformerTwoslash({ explicitTrigger: true })]);

module.exports = withFencelight(config, { theme: 'site', plugins: [twoslash] });
