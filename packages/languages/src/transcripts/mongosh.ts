import { defineLexer, groups, inherit, type Lexer, push, type States, words } from '@fencelight/core';
import { javascript } from '../web/javascript.js';
import { analyseMongosh } from './clues.js';
import { flushOrIndented, transcript } from './transcript.js';

/** JavaScript, with the shell's commands and globals, and the operators of queries. */
const script: Lexer = defineLexer({
  name: 'MongoDB script',
  aliases: ['mongodb-script'],
  extends: javascript,
  states: () => ({
    root: [[/(use|show) +([\w<][\w<> -]*)/, groups('Keyword', 'Name.Namespace')], inherit],
    names: [
      [/(?:db|rs|sh|sp)(?![\w$])/, 'Name.Builtin', push('afterValue')],
      [/[A-Z]\w+(?=\()/, words({ 'Name.Builtin': TYPES }, 'Name.Function'), push('afterValue')],
      inherit,
    ],
    object: [[/\$[a-zA-Z]\w*(?=[ :])/, 'Keyword'], inherit],
  }),
});

const TYPES = `BinData BSONRegExp Code Date DBRef Decimal128 Double HexData Int32 ISODate Long MaxKey MinKey Mongo
  NumberDecimal NumberInt NumberLong ObjectId Timestamp UUID`;

function mongoshStates(): States {
  // The database, perhaps after a deployment and a role: `Atlas a-shard-0 [primary] test>`, `rs0:PRIMARY>`.
  const prompt = /(?:(?:[\w-]+ ){0,3}\[[\w: ]+\] |Enterprise )?[\w:-]*>(?: |$)/;
  const sessions = flushOrIndented({ prompt, secondary: /\.{3,}(?: |$)/, language: script });
  return transcript(sessions, { start: /(?:Uncaught|Mongo\w*Error)\b/, action: 'Generic.Error' }, inherit);
}

/** A text without prompts is a script. */
export const mongosh = defineLexer({
  name: 'MongoDB Shell',
  aliases: ['mongosh', 'mongodb', 'mongo'],
  filenames: ['*.mongodb', '*.mongodb.js', '.mongoshrc.js'],
  mimetypes: ['text/x-mongodb'],
  extends: script,
  analyse: analyseMongosh,
  states: mongoshStates,
});
