import {
  decode,
  defineLexer,
  getBoolOption,
  getChoiceOption,
  getIntOption,
  getListOption,
  parseCall,
  Registry,
  text,
  tokenClass,
} from '@fencelight/core';
import { describe, expect, test } from 'vitest';
import { lexer, registry, show, textOf } from './support.js';

const optionError = (words) =>
  expect.objectContaining({ name: 'OptionError', message: expect.stringContaining(words) });

describe('readers', () => {
  test('take strings as well as values', () => {
    expect([true, 'True', 'yes', 'ON', 1, '1'].map((a) => getBoolOption({ a }, 'a'))).toEqual(Array(6).fill(true));
    expect([false, 'False', 'no', 'off', 0].map((a) => getBoolOption({ a }, 'a', true))).toEqual(Array(5).fill(false));
    expect([getIntOption({ a: '-4' }, 'a'), getIntOption({}, 'a', 2)]).toEqual([-4, 2]);
    expect([getListOption({ a: ' x  y' }, 'a'), getListOption({ a: ['x y', 1] }, 'a')]).toEqual([
      ['x', 'y'],
      ['x y', '1'],
    ]);
    expect(getChoiceOption({ a: 'RED' }, 'a', ['red', 'green'])).toBe('red');
  });

  test('name the option, what it takes and what it got', () => {
    expect(() => getBoolOption({ a: 'maybe' }, 'a')).toThrow(optionError('"a" takes True or False, not "maybe"'));
    expect(() => getIntOption({ a: 1.5 }, 'a')).toThrow(optionError('a whole number, not 1.5'));
    expect(() => getListOption({ a: [[]] }, 'a')).toThrow(optionError('not a list'));
    expect(() => getChoiceOption({ a: 'gren' }, 'a', ['red', 'green'])).toThrow(optionError('Did you mean "green"?'));
    expect(() => getIntOption({}, 'constructor')).toThrow(optionError('needs a value'));
  });
});

describe('literals', () => {
  test("are Python's or JavaScript's, or bare words", () => {
    const { name, options } = parseCall(
      `f( a=True, b = false, c=-4, d='x)', e="it's", f=['a', ("b", 1),], g=word, h=None, i=007, )`,
    );
    expect([name, { ...options }]).toEqual([
      'f',
      { a: true, b: false, c: -4, d: 'x)', e: "it's", f: ['a', ['b', 1]], g: 'word', h: null, i: '007' },
    ]);
  });

  test.each([
    ['f(a=1', '"," or ")" after the value of "a"'],
    ['f(a)', '"=" and a value after "a"'],
    ['f(a="x)', 'closing quote'],
    ['f(a=1, a=2)', 'given twice'],
    ['f(a=[1)', '"," or "]"'],
    [`f(a=${'['.repeat(4000)})`, 'too deeply'],
    ['f() g', 'Unexpected "g"'],
  ])('%.20s is explained', (call, words) => {
    expect(() => parseCall(call)).toThrow(optionError(words));
  });
});

describe('common options', () => {
  test.each([
    [{}, '\ufeff\n\n a\r\nb\rc \n\n', ' a\nb\nc \n'],
    [{ stripnl: false }, '\na\n\n', '\na\n\n'],
    [{ stripall: true }, '\n a \n', 'a\n'],
    [{ ensurenl: false }, 'a', 'a'],
    [{ tabsize: 4 }, '\ta\tb\n😀\tc', '    a   b\n😀   c\n'],
  ])('%o', (options, code, wanted) => {
    expect(textOf(code, text.withOptions(options))).toBe(wanted);
  });

  test('keywords, types and builtins add words, but not inside strings', () => {
    const trial = lexer({
      root: [
        [/"\w*"|\?/, 'String'],
        [/\w+/, 'Name'],
      ],
    }).withOptions({ keywords: ['a'], types: 'b', builtins: ['c'] });
    expect(show('a?b?c"a"ab', trial)).toEqual([
      'Keyword:a',
      'String:?',
      'Keyword.Type:b',
      'String:?',
      'Name.Builtin:c',
      'String:"a"',
      'Name:ab',
    ]);
  });

  test('a bad one is refused', () => {
    expect(() => text.withOptions({ tabsize: 65 })).toThrow(optionError('from 0 to 64'));
    expect(() => text.withOptions({ tabsze: 1 })).toThrow(optionError('Did you mean "tabsize"?'));
    expect(() => text.withOptions({ encoding: 'klingon' })).toThrow(optionError('an encoding'));
    expect(() => text.withOptions({ filters: Array(17).fill('gobble') })).toThrow(optionError('16 filters at most'));
    expect(() => registry.getByName('text', { filters: ['nope'] })).toThrow(optionError('"nope" is not known'));
  });

  test("a lexer's own reach its states, which are built once for each choice", () => {
    let built = 0;
    const states = ({ loud }) => ({ root: [[/a/, ++built && loud ? 'Keyword' : 'Name']] });
    const trial = defineLexer({
      name: 'T',
      aliases: ['t'],
      options: { loud: { type: 'boolean', default: false, description: '' } },
      states,
    });
    const all = [{}, { loud: 'yes' }, { loud: true, tabsize: 2 }].map((options) =>
      show('a', trial.withOptions(options)),
    );
    expect([all, built]).toEqual([[['Name:a'], ['Keyword:a'], ['Keyword:a']], 2]);
  });
});

describe('bytes', () => {
  const sample = 'café “€5”\n';
  const utf16 = Buffer.from(sample, 'utf16le');
  const windows = Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x20, 0x93, 0x80, 0x35, 0x94, 0x0a);

  test.each([
    ['UTF-8', Buffer.from(sample)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${sample}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${sample}`, 'utf16le')],
    ['big-endian UTF-16 with a mark', Buffer.from(`\ufeff${sample}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', utf16],
    ['Windows-1252', windows],
  ])('%s is recognised', (_, bytes) => {
    expect(textOf(bytes, text)).toBe(sample);
  });

  test("a named encoding is used, under Python's spelling too", () => {
    expect(['latin-1', 'cp1252'].map((label) => decode(windows, label))).toEqual([sample, sample]);
    expect(decode(Uint8Array.of(0xe4, 0xe0), 'cp1251')).toBe('да');
    expect(decode(utf16, 'utf_16')).toBe(sample);
    expect(() => decode(windows, 'utf8')).toThrow(optionError('not valid utf8'));
  });
});

describe('the registry', () => {
  const make = (name, aliases, filenames = []) => lexer({ root: [] }, { name, aliases, filenames });
  const [first, build] = [
    make('First', ['first', 'one'], ['*.a', '*.[xy]']),
    make('Build', ['build'], ['Build*', '*.b.a', 'exact.a']),
  ];
  const known = Registry.of([first, build]);

  test('finds names in any case, and suggests', () => {
    expect(known.getByName('ONE')).toBe(first);
    expect(() => known.getByName('frist')).toThrow(
      expect.objectContaining({ name: 'NotFoundError', message: expect.stringContaining('Did you mean "first"?') }),
    );
  });

  test('a lexer replaces one of the same name, under all its aliases', () => {
    const second = make('First', ['first']);
    expect(known.with([second]).findByName('one')).toBe(second);
    expect(
      known
        .with([second])
        .lexers()
        .map(({ name }) => name),
    ).toEqual(['First', 'Text only', 'Build']);
    expect(known.findByName('one')).toBe(first);
  });

  test('a MIME type ignores case and parameters', () => {
    const typed = lexer({ root: [] }, { mimetypes: ['text/X-Trial'] });
    expect(known.with([typed]).findForMimetype('Text/x-trial; charset=utf-8')).toBe(typed);
  });

  test('the pattern that spells most of a file name wins', () => {
    const names = ['d/f.a', 'f.y', 'F.A', 'f.b.a', 'c:\\exact.a', 'Build.a', 'Buildfile', 'f.z'];
    expect(names.map((name) => known.allForFilename(name)[0]?.name)).toEqual([
      'First',
      'First',
      'First',
      'Build',
      'Build',
      'First',
      'Build',
      undefined,
    ]);
  });
});

test("a subtype has its parent's class", () => {
  const types = ['String.Double', 'Keyword.Mine', 'Literal.Scalar.Plain', 'Text', 'Generic.Ansi.BgBrightRed.Bold'];
  expect(types.map(tokenClass)).toEqual(['s2', 'k', 'l', '', 'ansi-bg-bright-red ansi-bold']);
});
