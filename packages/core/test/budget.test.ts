import { Cache, Codes, defineLexer, groups, include, lexWith, push, re, words } from '@fencelight/core';
import { describe, expect, test } from 'vitest';
import { Account, compiled, lookups, Pool } from '../src/budget.js';
import { grammarOf } from '../src/engine/grammars.js';
import { lexer, registry, show } from './support.js';

const evict = () => compiled.spend(Infinity);

const tunable = defineLexer({
  name: 'Tunable',
  aliases: ['tunable'],
  options: {
    names: { type: 'list', default: [], description: 'Keywords.' },
    sign: { type: 'string', default: '#', description: 'An operator.' },
  },
  states: ({ names, sign }) => ({
    root: [
      [/[a-z]+/, words({ Keyword: names }, 'Name')],
      [/\(/, 'Punctuation', push('number')],
      [/\[/, 'Punctuation', push('string')],
      [re`${sign}`, 'Operator'],
    ],
    number: [[/\d/, 'Number']],
    string: [[/\d/, 'String']],
  }),
});

describe('the budget', () => {
  test('empties all its caches when it is spent', () => {
    const account = new Account(10_000);
    const [one, two] = [new Cache(account), new Cache(account)];
    one.keep('a', 1, 6000);
    two.keep('a', 2);
    expect([one.get('a'), two.get('a')]).toEqual([1, 2]);
    expect(two.keep('b', 3, 6000)).toBe(3);
    expect([one.get('a'), two.get('a'), two.get('b')]).toEqual([undefined, undefined, undefined]);
  });

  test('lookups do not evict grammars', () => {
    const grammar = grammarOf(tunable);
    lookups.spend(Infinity);
    expect(grammarOf(tunable)).toBe(grammar);
    evict();
    expect(grammarOf(tunable)).not.toBe(grammar);
  });

  test('a table pays as it grows', () => {
    evict();
    const wide = lexer({ root: [[/[ab]*a[ab]{9}/, 'Name']] });
    show(Array.from({ length: 1024 }, (_, i) => i.toString(2).replace(/./g, (bit) => 'ab'[bit])).join(''), wide);
    const { cells, rows } = grammarOf(wide).table;
    expect(rows.length).toBeGreaterThan(500);
    expect(compiled.spent).toBeGreaterThan(cells.byteLength + 200 * rows.length);
  });

  test('a run goes on through evictions, also into states that it has not compiled', () => {
    const evicting = (match) => {
      evict();
      match.emit('Comment');
    };
    const trial = lexer({ root: [[/(!)(!)/, groups(evicting, 'Operator')], include('root', tunable)] });
    expect(show('a!!b!!(1', trial).join(' ')).toBe(
      'Name:a Comment:! Operator:! Name:b Comment:! Operator:! Punctuation:( Number:1',
    );
  });

  test('a pool keeps only so many bytes', () => {
    const pool = new Pool();
    for (let i = 0; i < 20; i++) pool.offer({ byteLength: 1 << 20 });
    expect(pool.items).toHaveLength(2);
  });
});

describe('tables', () => {
  test('are shared where the patterns are the same', () => {
    const [one, two] = ['a', 'b'].map((name) => tunable.withOptions({ names: [name] }));
    expect(show('a#b(1', one)).toEqual(['Keyword:a', 'Operator:#', 'Name:b', 'Punctuation:(', 'Number:1']);
    expect(show('[1', two)).toEqual(['Punctuation:[', 'String:1']);
    const rows = grammarOf(one).table.rows.length;
    expect(show('a#b(1', two)).toEqual(['Name:a', 'Operator:#', 'Keyword:b', 'Punctuation:(', 'Number:1']);
    expect(grammarOf(two).table).toBe(grammarOf(one).table);
    expect(grammarOf(two).table.rows).toHaveLength(rows);
    expect(grammarOf(tunable.withOptions({ sign: '%' })).table).not.toBe(grammarOf(one).table);
  });

  test('rules included from two lexers with one table stay apart', () => {
    const [one, two] = ['a', 'b'].map((name) => tunable.withOptions({ names: [name] }));
    const trial = lexer({ root: [[/>/, 'Text', push('next')], include('root', one)], next: [include('root', two)] });
    expect(show('a>a#b', trial)).toEqual(['Keyword:a', 'Text:>', 'Name:a', 'Operator:#', 'Keyword:b']);
  });
});

test('lexing leaves the text in no buffer and no RegExp', () => {
  lexWith(registry, 'a\r\nb', tunable);
  expect(RegExp.input).toBe('');
  const { fill } = Codes.prototype;
  const before = [];
  Codes.prototype.fill = function (text) {
    before.push(this.text);
    fill.call(this, text);
  };
  lexWith(registry, 'c', tunable);
  Codes.prototype.fill = fill;
  expect(before).toEqual(['']);
});
