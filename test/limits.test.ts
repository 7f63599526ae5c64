import { fenceToHtml, findLexerByName, lex } from 'fencelight';
import { describe, expect, test } from 'vitest';
import { grammarOf } from '../packages/core/src/engine/grammars.js';

function render(code, info, settings = {}) {
  const found = [];
  const html = fenceToHtml(code, info, { ...settings, onDiagnostic: (diagnostic) => found.push(diagnostic.code) });
  return { html, found };
}

const filters = (count, call) => `text(filters=[${Array(count).fill(`"${call}"`)}])`;

describe('what a block may cost', () => {
  test.each([
    ['py linenos {1}', {}],
    ['py wrap "a" collapse={1-9}', { lineNumbers: true }],
    ['nothing-known linenos', {}],
    ['diff-py', { onLine() {}, inlineStyles: true }],
  ])('past maxLength, %s is hardly longer than its code', (info, settings) => {
    const code = 'a\n'.repeat(5000);
    expect(render(code, info, { ...settings, maxLength: 9000 }).html.length).toBeLessThan(1.1 * code.length);
  });

  test.each([
    ['many words in a long block', 'b'.repeat(100_000), `text ${'"a" '.repeat(100)}`],
    ['words that occur too often', 'a'.repeat(5000), 'text "a" "a"'],
    ['a long word that nearly occurs', 'a'.repeat(50_000), `text "${'a'.repeat(999)}b${'a'.repeat(999)}"`],
    ['many filters on a long block', '\t'.repeat(2_000_000), filters(12, 'whitespace')],
    ['filters that multiply tokens', '\t'.repeat(5000), filters(12, 'whitespace(tabs=True)')],
  ])('%s: a limit', (_, code, info) => {
    const { html, found } = render(code, info);
    expect(found).toEqual(['limit']);
    expect(html).toContain(code);
  });

  test('ordinary code takes 100 words, a long word and 16 filters', () => {
    const code = 'const total = price * count; // in cents\n'.repeat(300);
    const words = Array.from({ length: 99 }, (_, i) => `"w${i}"`).join(' ');
    expect(render(code, `js ${words} "price"`).html.match(/<mark>/g)).toHaveLength(300);
    expect(render(code, filters(16, 'whitespace').replace('text', 'js')).found).toEqual([]);
    const long = `${'a'.repeat(99)}b`;
    expect(render(`aa${long}`, `text "${long}"`).html).toContain(`aa<mark>${long}</mark>`);
  });

  test("PHP's disabled modules need no table of their own", () => {
    const without = (module) => findLexerByName('php').withOptions({ disabledmodules: [module], startinline: true });
    expect(grammarOf(without('n1'))).toBe(grammarOf(without('n2')));
    expect(grammarOf(without('Zlib')).table).toBe(grammarOf(without('XML Parser')).table);
    const types = ['Zlib', 'XML Parser'].map((module) => [...lex('xml_parse()', without(module))][0].type);
    expect(types).toEqual(['Name.Builtin', 'Name.Function']);
  });
});
