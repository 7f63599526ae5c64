import { describe, expect, test } from 'vitest';
import { expectTypes, registry } from './support.js';

describe('json', () => {
  test('comment markers in strings are text', () => {
    expectTypes('json', '["a/*", 1, "*/b", "c://d", 2]', [
      ['"a/*"', 'String'],
      ['1', 'Number'],
      ['"*/b"', 'String'],
      ['"c://d"', 'String'],
      ['2', 'Number'],
    ]);
  });

  test('a string before a colon is a key', () => {
    expectTypes('json', '{"a\\"": "b", "c"\n: "d\\\\", "e": 1}', [
      ['"a\\""', 'Name.Tag'],
      ['"b"', 'String'],
      ['"c"', 'Name.Tag'],
      ['"d\\\\"', 'String'],
      ['"e"', 'Name.Tag'],
    ]);
  });

  test('quotes in comments open nothing', () => {
    expectTypes('json', '/* " */ 1 // "\n2', [
      ['/* " */', 'Comment'],
      ['1', 'Number'],
      ['// "', 'Comment'],
      ['2', 'Number'],
    ]);
  });

  test('an unclosed string ends with its line', () => {
    expectTypes('json', '["a\n, ..., nullable, null]', [
      ['"a', 'String'],
      ['...', 'Text'],
      ['nullable', 'Text'],
      ['null', 'Keyword'],
    ]);
  });
});

describe('jsonc', () => {
  test('JSON5 has bare keys, single quotes and more numbers', () => {
    expectTypes('jsonc', "{null: 'a // \\' b', 'c': [0xF, .5, +1]}", [
      ['null', 'Name.Tag'],
      ["'a // \\' b'", 'String'],
      ["'c'", 'Name.Tag'],
      ['0xF', 'Number.Hex'],
      ['.5', 'Number.Float'],
      ['+1', 'Number'],
    ]);
  });
});

describe('qmp', () => {
  test('only an arrow that starts a line is a prompt', () => {
    expectTypes('qmp', '-> {"a":\n"b -> c"}\n<- 1', [
      ['->', 'Generic.Prompt'],
      ['"a"', 'Name.Tag'],
      ['"b -> c"', 'String'],
      ['<-', 'Generic.Output'],
      ['1', 'Number'],
    ]);
  });
});

describe('csv', () => {
  test('quotes double, span lines, and count only at the start of a field', () => {
    expectTypes('csv', '"a,""b""\nc\\",1,5" x,2', [
      ['"a,""b""\nc\\"', 'String'],
      ['1', 'Number'],
      ['5" x', 'Text'],
      ['2', 'Number'],
    ]);
  });
});

describe('diff', () => {
  test('a changed line that starts with -- or ++ is no header', () => {
    expectTypes('diff', '@@ -1 +1 @@\n--- a\n+++ b\n --c', [
      ['@@ -1 +1 @@', 'Generic.Subheading'],
      ['--- a', 'Generic.Deleted'],
      ['+++ b', 'Generic.Inserted'],
      ['--c', 'Text'],
    ]);
  });

  test('the ranges of a context diff are no changes', () => {
    expectTypes('diff', '*** 1,2 ****\n! a\n--- 1,2 ----', [
      ['*** 1,2 ****', 'Generic.Subheading'],
      ['! a', 'Generic.Strong'],
      ['--- 1,2 ----', 'Generic.Subheading'],
    ]);
  });
});

describe('dot', () => {
  test('strings and labels hide comment markers', () => {
    expectTypes('dot', 'a [b="// \\" #" c=<<i>// d</i>>] /* " */ node', [
      ['"// \\" #"', 'String'],
      ['// d', 'Text'],
      ['/* " */', 'Comment'],
      ['node', 'Keyword'],
    ]);
  });
});

describe('graphql', () => {
  test('a block string ends only at three unescaped quotes', () => {
    expectTypes('graphql', '""" a " \\""" # b """ type A # "\nscalar B', [
      ['a " \\""" # b', 'String'],
      ['type', 'Keyword'],
      ['# "', 'Comment'],
      ['scalar', 'Keyword'],
    ]);
  });

  test('keywords are fields between brackets', () => {
    expectTypes('graphql', '{ type query } query', [
      ['type', 'Name'],
      ['query', 'Name'],
      ['query', 'Keyword'],
    ]);
  });

  test('a definition ends brackets left open', () => {
    expectTypes('graphql', '{ a(\ntype B', [
      ['type', 'Keyword'],
      ['B', 'Name.Class'],
    ]);
  });
});

describe('protobuf', () => {
  test('a field may be named like a keyword', () => {
    expectTypes('protobuf', 'string message = 1; message A {}', [
      ['message', 'Name.Attribute'],
      ['message', 'Keyword'],
      ['A', 'Name.Class'],
    ]);
  });

  test('strings and comments hide each other', () => {
    expectTypes('protobuf', 'import "a/*\\"//"; /* " /* */ option', [
      ['"a/*\\"//"', 'String'],
      ['/* " /* */', 'Comment'],
      ['option', 'Keyword'],
    ]);
  });
});

describe('http', () => {
  test('headers follow a status that is a placeholder', () => {
    expectTypes('http', 'HTTP/1.1 <status>\nContent-Type: application/json\n\n{"a": 2}', [
      ['Content-Type', 'Name.Attribute'],
      ['2', 'Number'],
    ]);
  });

  test('the content type chooses the lexer of the body', () => {
    expectTypes('http', 'PUT /a HTTP/1.1\nContent-Type: application/toml; charset=utf-8\n\n[a]\nb = 1', [
      ['PUT', 'Name.Function'],
      ['[a]', 'Keyword'],
      ['1', 'Number'],
    ]);
  });

  test('a +json suffix means JSON', () => {
    expectTypes('http', 'HTTP/1.1 400 Bad\nContent-Type: application/problem+json\n\n"a"', [
      ['400', 'Number'],
      ['"a"', 'String'],
    ]);
  });

  test('a +xml suffix means XML', () => {
    expectTypes('http', 'HTTP/1.1 200 OK\nContent-Type: application/unheard+xml\n\n<a><!-- b --></a>', [
      ['<!-- b -->', 'Comment'],
    ]);
  });

  test('a content type lasts for one message', () => {
    expectTypes('http', 'GET /a\nContent-Type: application/json\n\nHTTP/1.1 200 OK\n\nsaid "b"', [
      ['200', 'Number'],
      ['said "b"', 'Text'],
    ]);
  });

  test('a body ends at the next message', () => {
    expectTypes('http', 'POST /a\n\n{"b": 1}\n\nHTTP/1.1 204 No Content', [
      ['"b"', 'Name.Tag'],
      ['HTTP', 'Keyword'],
    ]);
  });
});

describe('sql', () => {
  test('a backslash is no escape', () => {
    expectTypes('sql', "SELECT 'a\\' || b, 'c''--' FROM d -- it's", [
      ["'a\\'", 'String'],
      ['b', 'Name'],
      ["'c''--'", 'String'],
      ['FROM', 'Keyword'],
      ["-- it's", 'Comment'],
    ]);
  });

  test('comments nest', () => {
    expectTypes('sql', "/* a /* ' */ b */ SELECT 1_000", [
      ['b */', 'Comment'],
      ['SELECT', 'Keyword'],
      ['1_000', 'Number'],
    ]);
  });

  test('a table before its columns is no call', () => {
    expectTypes('sql', 'INSERT INTO t(a) SELECT f(t.key)', [
      ['f', 'Name.Function'],
      ['key', 'Name'],
    ]);
  });

  test.each([
    "SELECT $$it's$$, 1",
    "INSERT INTO t VALUES ($a$it's$a$, 1)",
    "COMMENT ON TABLE t IS $$it's$$; SELECT 1",
    "UPDATE t SET a = $$it's$$, b = 1",
    "CREATE FUNCTION f() AS $$ print 's $$; SELECT 1",
  ])('with no dialect, a quote between dollars opens nothing beyond them: %s', (code) => {
    expectTypes('sql', code, [
      ["'s", 'String'],
      ['1', 'Number'],
    ]);
  });

  test("with no dialect, MySQL's delimiter quotes nothing", () => {
    expectTypes('sql', 'DELIMITER $$\nBEGIN SELECT 1; END $$\nSELECT 2$$\nSELECT 3', [
      ['1', 'Number'],
      ['2', 'Number'],
      ['3', 'Number'],
    ]);
  });

  test('postgres quotes with dollars', () => {
    expectTypes(
      'sql',
      "SELECT $a$ it's $$ $a$, E'\\'', 1",
      [
        ["it's $$", 'String'],
        ["'\\''", 'String'],
        ['1', 'Number'],
      ],
      { dialect: 'postgres' },
    );
  });

  test('a postgres body is code, and ends at its tag', () => {
    expectTypes(
      'sql',
      "DO $$ BEGIN ' $$; SELECT",
      [
        ['BEGIN', 'Keyword'],
        ['SELECT', 'Keyword'],
      ],
      { dialect: 'postgres' },
    );
  });

  test('mysql has escapes, hash comments and flat block comments', () => {
    expectTypes(
      'sql',
      "'a\\'b' \"c\" /* /* */ 1--2 # d",
      [
        ["'a\\'b'", 'String'],
        ['"c"', 'String.Double'],
        ['1', 'Number'],
        ['2', 'Number'],
        ['# d', 'Comment'],
      ],
      { dialect: 'mysql' },
    );
  });

  test('sqlite has flat block comments and bracketed names', () => {
    expectTypes(
      'sql',
      "/* /* */ PRAGMA [it's] 1",
      [
        ['PRAGMA', 'Keyword'],
        ["it's", 'Name'],
        ['1', 'Number'],
      ],
      { dialect: 'sqlite' },
    );
  });

  test('tsql has bracketed names and temporary tables', () => {
    expectTypes(
      'sql',
      "PRINT [a]]'b] #c 1",
      [
        ['PRINT', 'Keyword'],
        ["a]]'b", 'Name'],
        ['#c', 'Name'],
        ['1', 'Number'],
      ],
      { dialect: 'tsql' },
    );
  });
});

test.each([
  ['postgresql', 'postgres'],
  ['psql', 'postgres'],
  ['plpgsql', 'postgres'],
  ['mysql', 'mysql'],
  ['sqlite', 'sqlite'],
  ['tsql', 'tsql'],
])('the name %s finds the dialect %s', (alias, dialect) => {
  expect(registry.getByName(alias).options.dialect).toBe(dialect);
});

test.each([
  [
    'diff',
    '  @@ -1 +1 @@\n  -a\n  +b\n\n   - c',
    [
      ['@@', 'Generic.Subheading'],
      ['-a', 'Generic.Deleted'],
      ['+b', 'Generic.Inserted'],
      ['- c', 'Text'],
    ],
  ],
  ['diff', '  - a\n+ - b', [['- a', 'Text']]],
  ['diff', ' - a\n - b', [['- a', 'Text']]],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));
