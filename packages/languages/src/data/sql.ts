import {
  type Callback,
  defineLexer,
  groups,
  include,
  type Match,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  type Using,
  unicodeRegExp,
  using,
  type Words,
  when,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { blockComment, hashComment, nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, drawing, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { quotedLines } from '../shared/strings.js';
import { analyseMysql, analysePostgresql, analyseSql, analyseSqlite, analyseTsql } from './clues.js';
import { CONSTRAINTS, DIALECT_WORDS, FUNCTIONS, KEYWORDS, KINDS, LIBRARY, TYPES } from './sql-words.js';

const STARTS_WORD = unicodeRegExp(String.raw`^[\p{L}\p{N}]`);

type Dialect = keyof typeof DIALECT_WORDS;

const DOLLARS = /\$(?:[a-z_]\w*)?\$/;

/** The match is a tag such as `$fn$`. The next like it ends the text, whatever is open there. */
function dollarQuoted(inside: TokenType | Using): Callback {
  return (match) => {
    const tag = match.group(0);
    const found = match.indexOf(tag, match.end);
    const end = found < 0 ? Infinity : found;
    match.emit('String.Delimiter');
    match.emit(inside, end);
    match.emit('String.Delimiter', end + tag.length);
  };
}

/**
 * The match is a string as far as its first `\'`, which ends it in the standard and goes on in MySQL. It is taken to go
 * on if a word does, or if the line would else be left with a quote open.
 */
function escapesQuote(match: Match): boolean {
  const [rest] = match.slice(match.end, match.end + 200).split(/\n|--\s/, 1);
  return STARTS_WORD().test(rest) || (!/^\s*[,|+]+\s*'/.test(rest) && rest.split("'").length % 2 === 0);
}

/** Comments, strings and quoted names, which is where dialects differ. The standard's rules come after these. */
function dialectRules(dialect: Dialect): Rule[] {
  const escaped: Rule = [re`(e)(${quotedLines("'")})`, groups('String.Affix', 'String.Single')];
  const backticked: Rule = [/`[^`\n]*`?/, 'Name.Quoted'];
  const inBrackets = groups('Punctuation.Bracket', 'Name.Bracket', 'Punctuation.Bracket');
  const bracketed: Rule = [/(\[)((?:[^\]\n]|\]\])*)(\]?)/, inBrackets];
  const variable: Rule = [/@@?[\w$]+/, 'Name.Variable'];
  switch (dialect) {
    case 'postgres':
      return [
        escaped,
        [DOLLARS, dollarQuoted('String')],
        // The prompt and the commands of psql.
        [/^\w+[=(-][*!]?[#>](?= |$)/, 'Generic.Prompt'],
        [/\\[a-z?!][\w+]*/, 'Keyword.Pseudo'],
      ];
    case 'mysql':
      return [
        hashComment,
        blockComment,
        // Two dashes start a comment only before a blank: `1--1` is 2.
        [/--(?=[^\s-])/, 'Operator'],
        [quotedLines("'"), 'String.Single'],
        [quotedLines('"'), 'String.Double'],
        backticked,
        variable,
      ];
    case 'sqlite':
      return [blockComment, backticked, bracketed, variable, [/^\.[a-z]+/, 'Keyword.Pseudo']];
    case 'tsql':
      return [bracketed, variable, [/##?\w+/, 'Name']];
    default:
      // Much that is labelled SQL is in some dialect, so what cannot be mistaken is taken too.
      return [
        escaped,
        [when(/'(?:[^'\\]|\\[^'])*\\'/, escapesQuote), 'String.Single', push('escapedString')],
        // MySQL's comment, where `#` can be neither an operator nor the start of a temporary table's name.
        [/(?:^|(?<=[;,]))[ \t]*(#+(?:[ \t].*)?$)/, groups('Comment.Single')],
        [DOLLARS, 'String.Delimiter'],
        backticked,
        [/(?<![\w\])])(\[)([a-z_][\w ]*)(\])/, inBrackets],
        variable,
      ];
  }
}

function sqlStates({ dialect }: { dialect: Dialect }): States {
  const name = re`[${letter}][${letterOrDigit}]*(?:\$[${letterOrDigit}]+)*`;
  const [keywords, types] = DIALECT_WORDS[dialect];
  const word = (fallback: TokenType, functions = ''): Words =>
    words(
      {
        'Keyword.Constant': 'true false null',
        Keyword: `${KEYWORDS} ${keywords}`,
        'Keyword.Modifier': CONSTRAINTS,
        'Keyword.Call': functions,
        'Name.Builtin': `${TYPES} ${types}`,
        'Name.Function.Library': functions && LIBRARY,
      },
      fallback,
      { ignoreCase: true },
    );
  const plainWord = word('Name');
  const definedName = (type: TokenType): Rule[] => [
    blanks,
    [/(?:if|not|exists|concurrently|only)(?= )/, plainWord],
    [re`(${name})(\.)`, groups('Name.Object', 'Punctuation')],
    [name, words({ Keyword: 'as on' }, type, { ignoreCase: true }), pop],
    otherwise(pop),
  ];
  // Between dollars, the body of a function or a DO block is code.
  const body: Rule = [re`(as|do)\s+(${DOLLARS})`, groups('Keyword', dollarQuoted(using('statements')))];
  // With no dialect given, dollars quote only where a value must come: elsewhere they may be MySQL's `DELIMITER $$`.
  const value: Rule = [
    re`(?:(?<=[(,=|])|(select|is|like|then|else|return))\s*(${DOLLARS})`,
    groups(plainWord, dollarQuoted('String')),
  ];
  const dollarRules = dialect === 'standard' ? [body, value] : dialect === 'postgres' ? [body] : [];
  return {
    root: [...dollarRules, include('statements')],
    statements: [
      // Indentation is left for what has to start its line.
      [/\s*\n/, 'Text.Whitespace'],
      apostrophe,
      ...dialectRules(dialect),
      whitespace,
      [/--.*/, 'Comment.Single'],
      [/\/\*/, 'Comment.Multiline', push('comment')],
      // A doubled quote reads as two strings side by side, and a backslash is an ordinary character.
      [/(?:[nbx]|u&)(?=')/, 'String.Affix', push('prefixed')],
      [/'[^']*'?/, 'String.Single'],
      [/"[^"\n]*"?/, 'String.Symbol'],
      ...numbers(),
      [/\$\d+|(?<![\w:\]]):[a-z_]\w*/, 'Name.Variable'],
      [/create(?= )/, 'Keyword', push('definition')],
      // A table's name before its columns is no call.
      [re`(table|into|references|exists)[ \t]+(${name})(?=\()`, groups('Keyword', plainWord)],
      [re`${name}(?=\()`, word('Name.Function.Call', FUNCTIONS)],
      [re`${name}(?=\.)`, 'Name.Object'],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [name, plainWord],
      [/:=|[-+*/%<>=!~^&|@#?]/, 'Operator'],
      [/[()[\]{},;.:]/, 'Punctuation'],
      // The commands of clients, such as `\d` and `\G`, and the variables of the programs that hold the query.
      [/[\\$`]/, 'Text'],
      drawing,
      ...illegal,
    ],
    definition: [
      blanks,
      [re`(?:${oneOf(KINDS.routines)})(?= )`, plainWord, replace('routineName')],
      [re`(?:${oneOf(KINDS.others)})(?= )`, plainWord, replace('objectName')],
      [re`(?:${oneOf(KINDS.adjectives)})(?= )`, plainWord],
      otherwise(pop),
    ],
    routineName: definedName('Name.Function'),
    objectName: definedName('Name.Class.Declared'),
    // After its prefix, a quote is no apostrophe.
    prefixed: [[dialect === 'mysql' ? quotedLines("'") : /'[^']*'?/, 'String.Single', pop]],
    escapedString: [[/(?:[^'\\]|\\[^]?)*'?/, 'String.Single', pop]],
    comment: nestedComment('comment', /\/\*/, /\*\//),
  };
}

export const sql = defineLexer({
  name: 'SQL',
  aliases: ['sql'],
  filenames: ['*.sql'],
  mimetypes: ['text/x-sql', 'application/sql'],
  ignoreCase: true,
  options: {
    dialect: {
      type: 'choice',
      choices: ['standard', 'postgres', 'mysql', 'sqlite', 'tsql'],
      default: 'standard',
      description: 'The database whose quoting, comments and keywords apply.',
    },
  },
  analyse: analyseSql,
  states: sqlStates,
});

export const postgresql = defineLexer({
  name: 'PostgreSQL SQL dialect',
  aliases: ['postgresql', 'postgres', 'pgsql', 'plpgsql'],
  filenames: ['*.pgsql'],
  aliasFilenames: ['*.sql'],
  mimetypes: ['text/x-postgresql', 'text/x-plpgsql'],
  extends: sql.withOptions({ dialect: 'postgres' }),
  analyse: analysePostgresql,
});

export const mysql = defineLexer({
  name: 'MySQL',
  aliases: ['mysql', 'mariadb'],
  aliasFilenames: ['*.sql'],
  mimetypes: ['text/x-mysql'],
  extends: sql.withOptions({ dialect: 'mysql' }),
  analyse: analyseMysql,
});

export const sqlite = defineLexer({
  name: 'SQLite',
  aliases: ['sqlite'],
  aliasFilenames: ['*.sql'],
  extends: sql.withOptions({ dialect: 'sqlite' }),
  analyse: analyseSqlite,
});

export const tsql = defineLexer({
  name: 'Transact-SQL',
  aliases: ['tsql', 't-sql', 'mssql'],
  aliasFilenames: ['*.sql'],
  mimetypes: ['text/x-tsql'],
  extends: sql.withOptions({ dialect: 'tsql' }),
  analyse: analyseTsql,
});
