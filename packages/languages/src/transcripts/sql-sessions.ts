// Each extends its dialect, so that a text without prompts is a script.
import { defineLexer, inherit, type Lexer, type Pattern, re, type States } from '@fencelight/core';
import { postgresql, sqlite } from '../data/sql.js';
import { analysePsql, analyseSqliteSession } from './clues.js';
import { flushOrIndented, transcript } from './transcript.js';

interface Client {
  readonly prompt: Pattern;
  readonly secondary: Pattern;
  /** What starts a command of the client's own, which needs no semicolon. */
  readonly ownCommand: Pattern;
  readonly error: Pattern;
}

function clientStates(language: Lexer, { prompt, secondary, ownCommand, error }: Client): States {
  const sessions = flushOrIndented(
    { prompt: re`${prompt}(?= *${ownCommand})`, language },
    { prompt, secondary, language, continuation: { terminator: /;$|\\g|gx/ } },
  );
  return transcript(sessions, { start: re`[ \t]*${error}`, action: 'Generic.Error' }, inherit);
}

export const psql = defineLexer({
  name: 'PostgreSQL console (psql)',
  aliases: ['psql', 'postgresql-console', 'postgres-console'],
  mimetypes: ['text/x-postgresql-psql'],
  extends: postgresql,
  analyse: analysePsql,
  states: (options) => {
    // The database, perhaps with a user and a host; then what is open, the transaction's state and the user's rank.
    const database = /(?:[\w.-]+@[\w.:/[\]-]+ |\[local\]\S* )?[\w[][\w.@:/[\]-]*/;
    const prompt = (open: Pattern): Pattern => re`${database}?${open}[*!?]?[#>](?: |$)`;
    return clientStates(postgresql.withOptions(options), {
      prompt: re`${prompt(/[=^]/)}|\w+=[#>](?=[a-z\\])`,
      secondary: prompt(/[-'"$(*]/),
      ownCommand: /\\/,
      error: /(?:ERROR|FATAL|PANIC): /,
    });
  },
});

export const sqliteSession = defineLexer({
  name: 'sqlite3con',
  aliases: ['sqlite3', 'sqlite-console'],
  filenames: ['*.sqlite3-console'],
  mimetypes: ['text/x-sqlite3-console'],
  extends: sqlite,
  analyse: analyseSqliteSession,
  states: (options) =>
    clientStates(sqlite.withOptions(options), {
      prompt: /sqlite> ?/,
      // Newer versions show what is open before the dots, as in `(x1...>`.
      secondary: /[ (x\d'"`[/*]*\.\.\.>(?: |$)/,
      ownCommand: /\./,
      error: /(?:Parse |Runtime )?error(?: near line \d+)?: /,
    }),
});
