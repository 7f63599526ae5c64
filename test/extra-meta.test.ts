import { fenceToHast } from 'fencelight';
import { describe, expect, test } from 'vitest';
import { all, fence, parseHtml, renderers, textOf } from './support.js';

/** Renders by all three plugins, which must agree. */
function render(markdown, settings) {
  const diagnostics = [];
  const onDiagnostic = ({ code }) => diagnostics.push(code);
  const html = renderers.rehype(markdown, { ...settings, onDiagnostic });
  expect([renderers.remark(markdown, settings), renderers['markdown-it'](markdown, settings)]).toEqual([html, html]);
  return { html, tree: parseHtml(html), diagnostics };
}

const property = (tree, selector, name) => all(tree, selector).map(({ properties }) => properties[name]);

describe('extraMeta', () => {
  const show = (info, code = 'a = b\nb\nc') => render(fence(info, code), { extraMeta: true });

  test('puts ids on marks', () => {
    const { tree } = show('py /b/1#x /b/2#y /c/ {1}#first {3}');
    expect(property(tree, 'mark', 'dataCharsId')).toEqual(['x', 'y', undefined]);
    expect(property(tree, '.line', 'dataHighlightedLineId')).toEqual(['first', undefined, undefined]);
  });

  test('makes every so many numbers stand out', () => {
    expect(property(show('py linenums="4 1 2"').tree, '.line-special', 'dataLine')).toEqual(['4', '6']);
  });

  test('sets the width of tabs, and keeps them', () => {
    expect(show('go {tabWidth=2}', '\ta').html).toMatch(/data-tabwidth="2".*\t/);
    expect(show('go {tabWidth=wide}').diagnostics).toEqual(['bad-option']);
  });

  test.each([false, true])("links numbers, and gives each of Hugo's ids once (lineAnchors: %s)", (lineAnchors) => {
    const block = fence('go {linenos=table,linenostart=7,anchorlinenos=true,lineanchors=main}', 'a\nb');
    const { tree } = render(block + block, { extraMeta: true, lineAnchors });
    expect(property(tree, 'a', 'id')).toEqual(['main-7', 'main-8', undefined, undefined]);
    expect(property(tree, 'a', 'href')).toEqual(property(tree, '.line', 'id').map((id) => `#${id}`));
  });

  test('is off by default', () => {
    const { html } = render(fence('go /a/#x {1}#y linenums="1 1 1" {tabWidth=2,anchorlinenos=true}', 'a'));
    expect(html).toBe(render(fence('go /a/ {1} linenums="1"', 'a')).html);
  });
});

describe('inlineTokens', () => {
  const settings = { inlineCode: true, inlineTokens: { fn: 'entity.name.function', str: 'String.Double' } };

  test.each([
    ['fn', 'nf'],
    ['str', 's2'],
    ['keyword', 'k'],
    ['Name.Builtin', 'nb'],
    ['variable.other.readwrite', 'nv'],
  ])('{:.%s}', (name, wanted) => {
    const { tree } = render(`\`a <b>{:.${name}}\``, settings);
    expect(all(tree, `.${wanted}`).map(textOf)).toEqual(['a <b>']);
  });

  test('keeps all the text for an unknown name, and by default', () => {
    const unchanged = { html: '<p><code>a{:.constructor}</code></p>', diagnostics: ['bad-option'] };
    expect(render('`a{:.constructor}`', settings)).toMatchObject(unchanged);
    expect(render('`a{:.keyword}`', { inlineCode: true }).html).toBe('<p><code>a{:.keyword}</code></p>');
  });
});

describe('wordPatterns: "linear"', () => {
  function marks(meta, code) {
    const diagnostics = [];
    const settings = { wordPatterns: 'linear', onDiagnostic: ({ code }) => diagnostics.push(code) };
    return [all(fenceToHast(code, `js ${meta}`, settings), 'mark').map(textOf), ...diagnostics];
  }

  test.each([
    ['/ye[sp]/', 'yes yet yep', [['yes', 'yep']]],
    ['/ye(s|p)/2', 'yes yet yep', [['p']]],
    ['del=/\\/ho.*\\//', '"/home/a/b"', [['/home/a/']]],
    ['/^\\w+$/', 'a b\ncd', [['cd']]],
    ['/f(/', 'f(1)', [['f(']]],
    ['/(a)\\1/', 'aa', [[], 'bad-pattern']],
    ['/(?:x+)+y/', 'x'.repeat(20_000), [[]]],
    ['/(?:.|x){100}y/', 'x'.repeat(100_000), [[], 'limit']],
  ])('%s', (meta, code, wanted) => expect(marks(meta, code)).toEqual(wanted));
});

test('notations=false shows them', () => {
  expect(textOf(fenceToHast('a // [!code ++]', 'js notations=false'))).toBe('a // [!code ++]\n');
});
