import fc from 'fast-check';
import { defineLexer, getLexerByName, groups, LimitError, lex, lexStream, push, using } from 'fencelight';
import { describe, expect, test } from 'vitest';

function streamed(lexer, pieces) {
  const stream = lexStream(lexer);
  return [...pieces.flatMap((piece) => stream.push(piece)), ...stream.end()];
}

/** Holds the stream to `lex` after every piece. */
function expectSameAsLex(lexer, pieces) {
  const stream = lexStream(lexer);
  const given = [];
  pieces.forEach((piece, i) => {
    given.push(...stream.push(piece));
    expect([...given, ...stream.tail()]).toEqual([...lex(pieces.slice(0, i + 1).join(''), lexer)]);
  });
  expect([...given, ...stream.end()]).toEqual([...lex(pieces.join(''), lexer)]);
}

const piecesOf = (...units) =>
  fc.array(fc.string({ unit: fc.constantFrom(...units), maxLength: 4 }), { maxLength: 12 });
const cut = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, 'g'));
const text = (tokens) => tokens.map(({ value }) => value).join('');

test('gives tokens as soon as they are sure, and the rest as it reads so far', () => {
  const stream = lexStream('python');
  expect(text(stream.push('x = 1\nif y: z = "a b'))).toBe('x = 1\nif y: z = ');
  expect(stream.tail().map(({ type }) => type)).toContain('String.Double');
  expect(text([...stream.push('c"'), ...stream.end()])).toBe('"a bc"\n');
  expect(stream.tail()).toEqual([]);
  expect(() => stream.push('more')).toThrow('has ended');
});

test('prepares the text as lex does, even cut inside a CRLF or a surrogate pair', () => {
  const options = fc.record({
    stripnl: fc.boolean(),
    stripall: fc.boolean(),
    ensurenl: fc.boolean(),
    tabsize: fc.constantFrom(0, 4),
  });
  const pieces = piecesOf('\r', '\n', '\t', ' ', '\ufeff', '\ud835', '\udc00', 'a', '"');
  const law = (given, cuts) => expectSameAsLex(getLexerByName('python', given), cuts);
  fc.assert(fc.property(options, pieces, law), { seed: 23, numRuns: 400 });
});

test.each([{ filters: ['keywordcase(case=upper)', 'whitespace(spaces=True)'] }, { keywords: ['x'] }])(
  'applies %j',
  (options) => {
    expectSameAsLex(getLexerByName('python', options), cut('if x: pass\nelse: y = x\n', 3));
  },
);

describe("a user's lexer", () => {
  const own = (root, more = {}) =>
    defineLexer({
      name: 'Own',
      aliases: ['own'],
      states: () => ({ root: [...root, [/[^]/, 'Text']], loud: [[/[^]/, 'Keyword']] }),
      ...more,
    });
  const note = (change) => (match) => match.emit(change(match.memory) % 2 ? 'Name' : 'Number');

  test.each([
    ['reads all the text', own([[/a/, (match) => match.emit(match.text.endsWith('b\n') ? 'Name' : 'Number')]])],
    ['starts by the text', own([], { start: (_, code) => (code.includes('bb') ? 'loud' : undefined) })],
    ['has a backreference', own([[/(a+)b\1/, 'String']])],
    ['looks far ahead', own([[/a(?=[^]*bbb)/, 'Name', push('loud')]])],
    [
      'changes a list',
      own([[/a+/, note((memory) => Object.assign(memory, { list: memory.list ?? [] }).list.push(1))]]),
    ],
    [
      'embeds itself',
      own([
        [/(b)([^]*?)(bb|$)/, groups('Keyword', using('root'), 'Keyword')],
        [/a+/, 'Name'],
      ]),
    ],
  ])('that %s', (_, lexer) => {
    fc.assert(
      fc.property(piecesOf('a', 'b', ' ', '\n', 'a'.repeat(30)), (pieces) => expectSameAsLex(lexer, pieces)),
      { seed: 24, numRuns: 60 },
    );
  });

  test('that keeps what cannot be copied still ends right', () => {
    const lexer = own([
      [/a+/, note((memory) => Object.assign(memory, { seen: memory.seen ?? new Set() }).seen.add({}).size)],
    ]);
    const code = 'aaa a aaaa aa a';
    expect(streamed(lexer, cut(code, 2))).toEqual([...lex(code, lexer)]);
  });

  test('that takes all the text at once is given it only as often as linear time allows', () => {
    let read = 0;
    const lexer = own([
      [
        /[^]+/,
        (match) => {
          read += match.text.length;
          match.emit('String');
        },
      ],
    ]);
    const stream = lexStream(lexer);
    const code = 'some words '.repeat(20_000);
    for (const piece of cut(code, 20)) stream.push(piece);
    expect(text(stream.tail())).toBe(`${code}\n`);
    expect(read).toBeLessThan(500 * code.length);
    expect(stream.end()).toEqual([{ type: 'String', value: `${code}\n`, offset: 0 }]);
  });
});

describe('the limits', () => {
  test('of length and depth give the errors of lex', () => {
    expect(() => streamed('text', Array(21).fill('a'.repeat(100_000)))).toThrow(
      /2,100,000 characters, and the limit is 2,000,000/,
    );
    expect(() => streamed('js', cut('`${'.repeat(2000), 20))).toThrow(LimitError);
  });

  test('a text that uses up the allowance for reading ahead has the tokens of lex too', () => {
    const lexer = defineLexer({
      name: 'Far',
      aliases: ['far'],
      states: () => ({
        root: [
          [/a[^\n]*!/, 'Error'],
          [/b+c/, 'Name'],
          [/[^]/, 'Text'],
        ],
      }),
    });
    const code = `${'b'.repeat(60)}c\n${`${'a'.repeat(300)}\n`.repeat(8)}${'b'.repeat(60)}c`;
    const tokens = [...lex(code, lexer)];
    expect(tokens.filter(({ type }) => type === 'Name').map(({ value }) => value.length)).toEqual([61, 48]);
    expect(streamed(lexer, cut(code, 20))).toEqual(tokens);
  });
});

test('takes only strings', () => {
  expect(() => lexStream('js').push(new Uint8Array(1))).toThrow('A stream takes strings');
});
