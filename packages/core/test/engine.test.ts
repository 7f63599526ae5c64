import {
  anyCase,
  closing,
  defer,
  defineLexer,
  enterDeferred,
  groups,
  include,
  inherit,
  lexWith,
  oneOf,
  otherwise,
  pop,
  popMany,
  push,
  re,
  remember,
  replace,
  using,
  when,
  words,
} from '@fencelight/core';
import { describe, expect, test } from 'vitest';
import { lexer, registry, show } from './support.js';

const space = [/\s+/, 'Text'];
const digits = lexer({
  root: [
    [/\d+/, 'Number'],
    [/[^]/, 'Text'],
  ],
  letters: [[/[^]/, 'Name']],
});

describe('rules', () => {
  test('the first rule wins, not the longest', () => {
    expect(
      show(
        'abc',
        lexer({
          root: [
            [/a/, 'Keyword'],
            [/\w+/, 'Name'],
          ],
        }),
      ),
    ).toEqual(['Keyword:a', 'Name:bc']);
  });

  test('tokens have offsets into the preprocessed text, and can be read twice', () => {
    const tokens = lexWith(registry, '\ufeff😀\r\n12', digits);
    const wanted = [
      { type: 'Text', value: '😀\n', offset: 0 },
      { type: 'Number', value: '12', offset: 3 },
      { type: 'Text', value: '\n', offset: 5 },
    ];
    expect([...tokens]).toEqual(wanted);
    expect([...tokens]).toEqual(wanted);
  });

  test('what no rule matches is an error, and a newline returns to root', () => {
    const trial = lexer({ root: [[/a/, 'Name', push('deep')]], deep: [[/a/, 'Keyword']] });
    expect(show('aa😀\na', trial)).toEqual(['Name:a', 'Keyword:a', 'Error:😀', 'Text.Whitespace:\n', 'Name:a']);
  });

  test('a word table looks up whole words, the first entry first', () => {
    const table = words({ Keyword: 'if else', 'Name.Builtin': ['if', 'len'] }, 'Name');
    expect(
      show(
        'if iff len IF',
        lexer({
          root: [
            [/\w+/, table],
            [/ /, 'Text'],
          ],
        }),
      ).filter((token) => token !== 'Text: '),
    ).toEqual(['Keyword:if', 'Name:iff', 'Name.Builtin:len', 'Name:IF']);
    expect(show('eLSe', lexer({ root: [[/\w+/, words({ Keyword: 'ELSE' }, 'Name', { ignoreCase: true })]] }))).toEqual([
      'Keyword:eLSe',
    ]);
  });

  test('groups lose no text between them', () => {
    const trial = lexer({
      root: [[/(a) (x)?(b)-(c)!/, groups('Keyword', 'Error', 'Name', words({ Number: 'c' }, 'Name'))]],
    });
    expect(show('a b-c!', trial)).toEqual(['Keyword:a', 'Text.Whitespace: ', 'Name:b', 'Text:-', 'Number:c', 'Text:!']);
  });

  test('patterns compose', () => {
    const trial = lexer({
      root: [
        [re`${/a|b/}${oneOf('+ ++')}`, 'Operator'],
        [anyCase(/z/), 'Name'],
        [oneOf(''), 'Keyword'],
      ],
    });
    expect(show('b++Z', trial)).toEqual(['Operator:b++', 'Name:Z']);
    expect(show('A', lexer({ root: [[/a/, 'Name']] }, { ignoreCase: true }))).toEqual(['Name:A']);
  });

  test('what the automaton cannot express goes through RegExp, in its turn', () => {
    const trial = lexer({
      root: [
        [/(["'])(.*?)\1/, groups('Punctuation', 'String')],
        [/(?<=ab)c(?!de)/, 'Keyword'],
        [/[^]/, 'Name'],
      ],
    });
    expect(show(`"it's"abcabcde'`, trial)).toEqual([
      'Punctuation:"',
      "String:it's",
      'Text:"',
      'Name:ab',
      'Keyword:c',
      "Name:abcde'",
    ]);
  });

  test('a callback may take more than it matched, and move', () => {
    const counted = (match) => {
      match.emit('Number');
      match.emit('String', match.end + Number(match.group(1)));
      match.move(push('rest'));
    };
    expect(show('2:abcd', lexer({ root: [[/(\d):/, counted]], rest: [[/./, 'Comment']] }))).toEqual([
      'Number:2:',
      'String:ab',
      'Comment:cd',
    ]);
  });

  test('a guard that refuses leaves the text to later rules', () => {
    const trial = lexer({
      root: [
        [when(/\d/, (match) => match.group(0) > '4'), 'Keyword'],
        [/\d/, 'Number'],
      ],
    });
    expect(show('37', trial)).toEqual(['Number:3', 'Keyword:7']);
  });
});

describe('states', () => {
  test('push, replace and pop; root is never left', () => {
    const trial = lexer({
      root: [
        [/\(/, 'Text', push('a', 'b')],
        [/\)/, 'Text', pop],
        [/x/, 'Name'],
      ],
      a: [[/x/, 'Keyword', pop]],
      b: [[/x/, 'String', replace('c')]],
      c: [[/x/, 'Number'], [/!/, 'Text', popMany(9)], otherwise(pop)],
    });
    expect(show(')(xx!x', trial)).toEqual(['Text:)(', 'String:x', 'Number:x', 'Text:!', 'Name:x']);
  });

  test('a remembered delimiter closes its own string', () => {
    const trial = lexer({
      root: [
        [/(#*)"/, 'String', remember('raw', 1)],
        [/./, 'Name'],
      ],
      raw: [
        [closing(/"(#*)/, 1), 'String', pop],
        [/./, 'String'],
      ],
    });
    expect(show('##"a"#b"##c', trial)).toEqual(['String:##"a"#b"##', 'Name:c']);
  });

  test('deferred states start at the next line, the earliest first', () => {
    const trial = lexer({
      root: [
        [/<(\w)/, 'Operator', defer('body', 1)],
        [/\n/, 'Text', enterDeferred],
        [/./, 'Name'],
      ],
      body: [
        [closing(/^(\w)\n/, 1), 'Keyword', pop],
        [/.*\n/, 'String'],
      ],
    });
    expect(show('<A<Bx\nB\nA\nB\ny', trial)).toEqual([
      'Operator:<A<B',
      'Name:x',
      'Text:\n',
      'String:B\n',
      'Keyword:A\nB\n',
      'Name:y',
    ]);
  });

  test("rules included from another lexer go on to that lexer's states", () => {
    const inner = lexer({
      root: [[/"/, 'String', push('text')]],
      text: [
        [/"/, 'String', pop],
        [/./, 'String'],
      ],
    });
    expect(show('"a"a', lexer({ root: [include('root', inner), include('text')], text: [[/a/, 'Name']] }))).toEqual([
      'String:"a"',
      'Name:a',
    ]);
  });

  test('a child overrides states, and inherits where it says', () => {
    const child = defineLexer({
      name: 'Child',
      aliases: ['child'],
      extends: digits,
      states: () => ({ root: [[/7/, 'Keyword'], inherit] }),
    });
    expect(show('712', child)).toEqual(['Keyword:7', 'Number:12']);
  });
});

describe('languages inside languages', () => {
  test('a span goes to another lexer or state', () => {
    const trial = lexer({
      root: [[/(\S+) (\S+) (\S+)/, groups(using(digits), using(digits, 'letters'), using('own'))]],
      own: [
        [/^./, 'Keyword'],
        [/./, 'String'],
      ],
    });
    expect(show('a1 2 bc', trial)).toEqual([
      'Text:a',
      'Number:1',
      'Text.Whitespace: ',
      'Name:2',
      'Text.Whitespace: ',
      'Keyword:b',
      'String:c',
    ]);
  });

  test('a delegate sees the gaps as one text', () => {
    const strings = lexer({ root: [[/"[^"]*"/, 'String'], space, [/\w+/, 'Name']] });
    const template = lexer(
      {
        root: [
          [/\{.*?\}/, 'Comment'],
          [/[^{]+/, 'Other'],
        ],
      },
      { delegate: () => strings },
    );
    expect(show('{0}a "b{"}c" d{}', template)).toEqual([
      'Comment:{0}',
      'Name:a',
      'Text: ',
      'String:"b',
      'Comment:{"}',
      'String:c"',
      'Text: ',
      'Name:d',
      'Comment:{}',
    ]);
  });
});

describe('limits and faults', () => {
  const limit = (words) => expect.objectContaining({ name: 'LimitError', message: expect.stringContaining(words) });

  test('the stack holds 1,000 states', () => {
    const trial = lexer({ root: [[/\(/, 'Text', push('root')]] });
    expect(show('('.repeat(1000), trial)).toHaveLength(1);
    expect(() => show('('.repeat(1001), trial)).toThrow(limit('1000 levels'));
  });

  test('languages nest 16 deep', () => {
    const trial = lexer({
      root: [
        [/(>)(.*)/, groups('Text', using('root'))],
        [/x/, 'Name'],
      ],
    });
    expect(show(`${'>'.repeat(16)}x`, trial)).toHaveLength(2);
    expect(() => show(`${'>'.repeat(17)}x`, trial)).toThrow(limit('16 levels'));
  });

  test('a text has 2,000,000 characters, also after its tabs are expanded', () => {
    expect(show('1'.repeat(2_000_000), digits)).toHaveLength(1);
    expect(() => show('1'.repeat(2_000_001), digits)).toThrow(limit('2,000,001'));
    expect(() => show('\t'.repeat(40_000), digits.withOptions({ tabsize: 64 }))).toThrow(limit('2,000,000'));
  });

  test('a rule that keeps reading ahead in vain stops seeing far', () => {
    let read = 0;
    const far = when(/a[^!]*/, (match) => {
      read += match.end - match.start;
      return false;
    });
    const size = 20_000;
    expect(
      show(
        'a'.repeat(size),
        lexer({
          root: [
            [far, 'Keyword'],
            [/a/, 'Name'],
          ],
        }),
      ),
    ).toEqual([`Name:${'a'.repeat(size)}`]);
    expect(read).toBeLessThan(100 * size);
  });

  test.each([
    ['an empty match', { root: [[/x*/, 'Name']] }, 'no progress'],
    ['a cycle of states', { root: [otherwise(push('a'))], a: [otherwise(pop)] }, 'no progress'],
    ['an unknown state', { root: [[/a/, 'Name', push('strnig')]], string: [] }, 'Did you mean "string"'],
    ['a state that includes itself', { root: [include('root')] }, 'includes itself'],
    ['a rule without an action', { root: [[/a/]] }, 'needs a token type'],
  ])('%s is named', (_, states, message) => {
    expect(() => show('a', lexer(states))).toThrow(message);
  });
});
