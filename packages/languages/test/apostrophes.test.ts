import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

const PROSE = [
  "<your app's key>",
  "<YOUR APP'S KEY>",
  "{user's name}",
  "[the owner's id]",
  "<your-app's-key>",
  "<the users' group>",
  "<user>'s home",
  "<clé de l'application>",
  "<the café's name>",
  "can't open, it's gone, won't retry",
  "couldn't find 'a.txt'",
  "O'Brien",
  "1,O'Brien",
  "home/user's_files",
  "O'Brien is not in 'staff'",
  "the parents' files",
];

/** Each language, and how its comments start. */
const LANGUAGES = Object.entries({
  bash: '#',
  powershell: '#',
  php: '//',
  ruby: '#',
  perl: '#',
  r: '#',
  elixir: '#',
  sql: '--',
  postgresql: '--',
  mysql: '--',
  sqlite: '--',
  tsql: '--',
});

describe.each(LANGUAGES)('%s', (language, comment) => {
  test.each(PROSE)('%s opens no string', (prose) => {
    expectTypes(language, `key = ${prose};\n${comment} one\nkey = ${prose};\n${comment} two\nkey = 'a b';`, [
      [`${comment} one`, 'Comment'],
      [`${comment} two`, 'Comment'],
      ["'a b'", 'String'],
    ]);
  });

  test.each(["key = 's one\ntwo'", "print'one\ntwo'", "print'one'", "print'\n  one\n  '"])('%j is a string', (code) => {
    expectTypes(language, `${code};\n${comment} after`, [
      [code.slice(code.indexOf("'")), 'String'],
      [`${comment} after`, 'Comment'],
    ]);
  });
});

test.each([
  ['bash', "sed -e's,a,b,' x", "'s,a,b,'"],
  ['bash', "perl -e'use strict;\nprint 1 ' x", "'use strict;\nprint 1 '"],
  ['bash', "echo 'a'$b'c\nd 'e", "'c\nd '"],
  ['bash', "echo 'it'\\''s\nso'", "'s\nso'"],
  ['bash', "cat my' 'file", "' '"],
  ['bash', "$ echo 'a\n$ b'", "'a\n$ b'"],
  ['sql', "SELECT N'one\ntwo '", "'one\ntwo '"],
  ['sql', "SELECT 'it''s\nso'", "'it''s\nso'"],
  ['sql', "SELECT 'it\\'s Bo\\'s', 1", "'it\\'s Bo\\'s'"],
  ['sql', "SELECT 'the users\\' files', 1", "'the users\\' files'"],
  ['sql', "SELECT 'say \\'hi\\'', 1", "'say \\'hi\\''"],
  ['sql', "SELECT '\\'', 1", "'\\''"],
  ['sql', "SELECT 'C:\\', 'D:\\'", "'D:\\'"],
  ['sql', "SELECT a LIKE b ESCAPE '\\' OR c = ''", "'\\'"],
  ['sql', "SELECT 'C:\\' -- it's a path", "'C:\\'"],
])('%s: %j holds a string, and no more', (language, code, string) => {
  const comment = language === 'sql' ? '-- after' : '# after';
  expectTypes(language, `${code}\n${comment}`, [
    [string, 'String'],
    [comment, 'Comment'],
  ]);
});

test.each(["unknown option `x'", 'a 5" disk', "the '90s", 'cat <<A'])(
  'the output %s ends at the next prompt',
  (output) => {
    expectTypes('bash', `$ run\n${output}\n$ cd .. # after`, [
      ['cd', 'Name.Builtin'],
      ['# after', 'Comment'],
    ]);
  },
);

test("plain SQL takes MySQL's comments, but not an operator or a temporary table for one", () => {
  expectTypes('sql', "# don't\n  # a 5\" 'disk\nSELECT a # b, # it's c\n1 FROM\n#t; # done", [
    ["# don't", 'Comment'],
    ['# a 5" \'disk', 'Comment'],
    ['#', 'Operator'],
    ["# it's c", 'Comment'],
    ['t', 'Name'],
    ['# done', 'Comment'],
  ]);
});

test("an apostrophe leaves the rest of Docker's instruction alone", () => {
  expectTypes('dockerfile', "ENV A=<your app's key> \\\n  PORT=80", [['80', 'Number']]);
});
