// SPARQL writes its patterns as Turtle writes triples, and adds variables, clauses and expressions.
import { defineLexer, groups, include, type Pattern, push, type Rule, re, type States, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseSparql, analyseTurtle } from './clues.js';

const TURTLE_WORDS = { Keyword: 'a base graph prefix version', 'Keyword.Constant': 'false true' };

const SPARQL_WORDS = {
  ...TURTLE_WORDS,
  Keyword: `${TURTLE_WORDS.Keyword} add all as asc ask bind by clear construct copy create data default delete desc
    describe distinct drop exists filter from group having insert into limit load minus move named offset optional order
    reduced select separator service silent to undef union using values where with`,
  'Operator.Word': 'in not',
  'Name.Function': `abs avg bnode bound ceil coalesce concat contains count datatype day encode_for_uri floor group_concat
    haslang haslangdir hours if iri isblank isiri isliteral isnumeric istriple isuri lang langdir langmatches lcase max md5
    min minutes month now object predicate rand regex replace round sameterm sample seconds sha1 sha256 sha384 sha512 str
    strafter strbefore strdt strends strlang strlangdir strlen strstarts struuid subject substr sum timezone triple tz ucase
    uri uuid year`,
};

const word = (table: typeof TURTLE_WORDS): Rule => [/[a-zA-Z]\w*/, words(table, 'Name', { ignoreCase: true })];

function turtleStates(): States {
  // A dot may stand inside a name but not at its end, where it ends the triple.
  const dotted = (character: Pattern) => re`${character}(?:\.*${character})*`;
  const prefix = dotted(re`[${letterOrDigit}-]`);
  const local = dotted(re`[${letterOrDigit}:-]|%[\da-fA-F]{2}|\\[!-/;=?@_~]`);
  const inside = [backslashEscape];
  return {
    root: [
      whitespace,
      hashComment,
      [/<[^\s<>"{}|^`]*>/, 'Name.Label'],
      [re`_:${prefix}`, 'Name.Label'],
      [re`(${prefix})?(:)(${local})?`, groups('Name.Namespace', 'Punctuation', 'Name.Tag')],
      [/"""/, 'String', push('longDouble')],
      [/'''/, 'String', push('longSingle')],
      [/"/, 'String', push('double')],
      [/'/, 'String', push('single')],
      [/(?<=["'])@[a-zA-Z]+(?:--?[a-zA-Z\d]+)*/, 'String.Affix'],
      [/@(?:prefix|base|version)\b/, 'Keyword'],
      [/[+-]?(?:\d*\.\d+(?:[eE][+-]?\d+)?|\d+\.?[eE][+-]?\d+)/, 'Number.Float'],
      [/[+-]?\d+/, 'Number.Integer'],
      include('terms'),
      [/\^\^|~/, 'Operator'],
      [/<<|>>|\{\||\|\}|[()[\]{},;.]/, 'Punctuation'],
      ...illegal,
    ],
    terms: [word(TURTLE_WORDS)],
    longDouble: stringBody(/"{3,5}/, 'String', { inside, multiline: true }),
    longSingle: stringBody(/'{3,5}/, 'String', { inside, multiline: true }),
    double: stringBody(/"/, 'String', { inside }),
    single: stringBody(/'/, 'String', { inside }),
  };
}

/** With TriG's graphs, and so N-Triples and N-Quads too. */
export const turtle = defineLexer({
  name: 'Turtle',
  aliases: ['turtle', 'ttl', 'trig', 'ntriples', 'n-triples', 'nquads', 'n-quads'],
  filenames: ['*.ttl', '*.trig', '*.nt', '*.nq'],
  mimetypes: ['text/turtle', 'application/x-turtle', 'application/trig', 'application/n-triples'],
  analyse: analyseTurtle,
  states: turtleStates,
});

export const sparql = defineLexer({
  name: 'SPARQL',
  aliases: ['sparql', 'rq'],
  filenames: ['*.rq', '*.sparql'],
  mimetypes: ['application/sparql-query', 'application/sparql-update'],
  extends: turtle,
  analyse: analyseSparql,
  states: () => ({
    terms: [
      [re`[?$][${letterOrDigit}]+`, 'Name.Variable'],
      word(SPARQL_WORDS),
      [/<<|>>|\|\}/, 'Punctuation'],
      [/&&|[-+*/=!<>|^?]/, 'Operator'],
    ],
  }),
});
