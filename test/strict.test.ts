import { fenceToHtml, highlight } from 'fencelight';
import { expect, test } from 'vitest';

const code = 'print(\n  “hi”)\n';
const strict = { strict: true };

test('a fence shows an Error token as plain text, and a formatter marks it', () => {
  for (const settings of [{}, { inlineStyles: 'default' }]) {
    const html = fenceToHtml('§\n', 'python', settings);
    expect(html).toContain('<code class="language-python">§\n</code>');
  }
  expect(highlight('§', 'python', 'html')).toContain('<span class="err">§</span>');
});

test('without strict there is no diagnostic', () => {
  const found = [];
  fenceToHtml(code, 'python', { onDiagnostic: (diagnostic) => found.push(diagnostic) });
  expect(found).toEqual([]);
});

test('strict names the text, its line and the way out', () => {
  const found = [];
  const onDiagnostic = (diagnostic) => found.push(diagnostic);
  expect(() => fenceToHtml(code, 'python', { ...strict, onDiagnostic })).toThrow('(error-token)');
  const message = expect.stringMatching(/^Python cannot read "“" on line 2 of the block\..*strict=false/);
  expect(found).toEqual([{ code: 'error-token', message, line: 1, column: 1 }]);
});

test.each(['python strict=false', '{ .python strict=false }'])(
  '%s lets the code through, as it looks without strict',
  (info) => {
    expect(fenceToHtml(code, info, strict)).toBe(fenceToHtml(code, 'python'));
  },
);

test('strict=false excuses nothing but the code', () => {
  expect(() => fenceToHtml(code, 'python strict=false {9}', strict)).toThrow('(bad-range)');
});

test('raiseonerror acts on the same token', () => {
  expect(() => fenceToHtml(code, 'python(filters=[raiseonerror])', strict)).toThrow('found the Error token "“"');
});
