import * as fencelight from '@fencelight/api';
import { themeCss } from '@fencelight/themes';
import * as core from 'fencelight/core';
import { expect, test } from 'vitest';

const {
  defineFormatter,
  format,
  getAllFormatters,
  getFormatterByName,
  getFormatterForFilename,
  highlight,
  lex,
  stylesheet,
} = fencelight;
const named = (name) => expect.objectContaining({ name });

test('highlight takes text or bytes, and names or objects', () => {
  const expected = '<div class="highlight"><pre><span></span><span class="kc">true</span>\n</pre></div>\n';
  expect(highlight('true', 'json')).toBe(expected);
  expect(
    highlight(Buffer.from('\ufefftrue\r\n', 'utf16le'), fencelight.getLexerByName('json'), getFormatterByName('html')),
  ).toBe(expected);
  expect(format(lex('true', 'json'), 'HTML')).toBe(expected);
  expect(core.highlight('<', 'text', 'pango')).toBe('<tt>&lt;\n</tt>');
  expect(() => format('code', 'html')).toThrow(TypeError);
});

test('formatters have the aliases and file names of Pygments', () => {
  expect(getAllFormatters().map(({ aliases, filenames }) => [...aliases, ...filenames].join(' '))).toEqual([
    'html *.html *.htm',
    'latex tex *.tex',
    'terminal console',
    'terminal256 console256 256',
    'terminal16m console16m 16m',
    'svg *.svg',
    'rtf *.rtf',
    'bbcode bb',
    'irc',
    'groff troff roff',
    'pango pangomarkup',
    'raw tokens *.raw',
    'testcase',
    'text null *.txt',
  ]);
  expect(getAllFormatters()[0].options.linenostart).toMatchObject({ type: 'integer', default: 1 });
  expect(getFormatterForFilename('out/A.TEX', { nowrap: true }).format([{ type: 'Name', value: 'a' }])).toBe(
    '\\PY{n}{a}',
  );
  expect(() => getFormatterForFilename('a.png')).toThrow(named('NotFoundError'));
  expect(() => getFormatterByName('latx')).toThrow('Did you mean "latex"?');
  expect(() => getFormatterByName('html', { style: 'nope' })).toThrow(named('NotFoundError'));
});

test.each([
  ['html', 'full'],
  ['html', { lineno: true }],
  ['html', { colorscheme: {} }],
  ['html', { linenos: 'left' }],
  ['html', { linenostep: 0 }],
  ['html', { hl_lines: 'a' }],
  ['latex', { commandprefix: 'a}' }],
  ['latex', { envname: 'a}' }],
  ['latex', { docclass: 'a}' }],
  ['latex', { escapeinside: '|' }],
  ['terminal', { colorscheme: { Keyword: 'pink' } }],
  ['rtf', { hl_color: 'red' }],
  ['raw', { error_color: '\x1b' }],
])('%s refuses %j at once', (name, options) => {
  expect(() => getFormatterByName(name, options)).toThrow(named('OptionError'));
});

test('withOptions adds to the options and changes nothing', () => {
  const bare = getFormatterByName('html', { nowrap: true });
  expect(highlight('1', 'json', bare.withOptions({ classprefix: 'p' }))).toBe('<span class="pmi">1</span>\n');
  expect(highlight('1', 'json', bare)).toBe('<span class="mi">1</span>\n');
});

test("the user's formatter gets text, class and style, and can be registered", () => {
  const definition = {
    name: 'Mine',
    aliases: ['mine'],
    filenames: ['*.mine'],
    options: { glue: { type: 'string', default: ' ', description: '' } },
    format: ([{ type, value, className, style }], { glue }, theme) =>
      [type, value, className, style.color, style.bold, theme.name].join(glue),
  };
  fencelight.registerFormatter(defineFormatter(definition));
  expect(highlight('true', 'json', 'mine')).toBe('Keyword.Constant true kc #008000 true default');
  expect(highlight('true', 'json', core.getFormatterForFilename('a.mine', { glue: '|', style: 'vs' }))).toBe(
    'Keyword.Constant|true|kc|#0000ff|false|vs',
  );
  fencelight.registerFormatter(defineFormatter({ ...definition, format: () => 'new' }));
  expect(highlight('', 'json', 'mine')).toBe('new');
  expect(getAllFormatters().filter(({ name }) => name === 'Mine')).toHaveLength(1);
  expect(() => fencelight.registerFormatter(definition)).toThrow(TypeError);
  expect(() => defineFormatter({ name: 'Half' })).toThrow(TypeError);
});

test('stylesheet writes CSS or a style element', () => {
  const options = { selector: '.code', dark: 'nord', darkSelector: '.night', classprefix: 'p-', nobackground: true };
  expect(stylesheet()).toBe(themeCss('fencelight-light', { dark: 'fencelight-dark' }));
  expect(stylesheet('vs')).toBe(themeCss('vs'));
  expect(stylesheet('vs', options)).toBe(themeCss('vs', options));
  expect(stylesheet('vs', { format: 'html' })).toBe(`<style>\n${themeCss('vs')}</style>\n`);
  for (const bad of [
    { format: 'pdf' },
    { selecter: 'a' },
    { format: 'html', selector: '</style>' },
    { format: 'latex', commandprefix: '}' },
  ]) {
    expect(() => stylesheet('vs', bad)).toThrow(named('OptionError'));
  }
});

test('filters are found by name from both entries, and run in fences', () => {
  expect(
    core
      .getAllFilters()
      .map(({ name }) => name)
      .sort()
      .join(' '),
  ).toBe('codetagify gobble highlight keywordcase raiseonerror symbols tokenmerge whitespace');
  const lexer = core.getLexerByName('text', { filters: [core.getFilterByName('gobble', { n: 1 })] });
  expect(core.highlight('ab', lexer, 'text')).toBe('b\n');
  expect(() => fencelight.getFilterByName('goble')).toThrow('Did you mean "gobble"?');
  expect(fencelight.fenceToHtml('..true\n', 'json(filters=["keywordcase(case=upper)", "gobble(n=2)"])')).toContain(
    '><span class="kc">TRUE</span>',
  );
});

test('raiseonerror in a fence gives a diagnostic', () => {
  const languages = [
    fencelight.defineLexer({ name: 'Bad', aliases: ['bad'], states: () => ({ root: [[/[^]/, 'Error']] }) }),
  ];
  const found = [];
  fencelight.fenceToHtml('?\n', 'bad(filters=[raiseonerror])', { languages, onDiagnostic: (each) => found.push(each) });
  expect(found).toMatchObject([{ code: 'lexer-failed', message: expect.stringContaining('line 1, column 1') }]);
});
