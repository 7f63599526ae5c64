import { defineLexer, groups, oneOf, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { stray, whitespace } from '../shared/patterns.js';
import { backslashEscape, quotedLines, stringBody } from '../shared/strings.js';
import { analyseClojure } from './clues.js';

const SPECIAL_FORMS = '. catch def do finally fn if let letfn loop new quote recur set! throw try var';
const FUNCTION_DEFINERS = 'defn defn- defmacro defmulti defmethod';
const OTHER_DEFINERS = 'ns defonce defprotocol defrecord deftype definterface defstruct';
const BUILTINS = `* + - -> ->> .. / < <= = == > >= aget alength and apply aset assert assoc binding butlast comp
  complement concat cond conj cons constantly contains? count cycle dec deref disj dissoc distinct doall dorun doseq
  dotimes doto double drop drop-while eval every? false? filter find first fn? for gensym get identical? identity if-let
  if-not import inc instance? int interleave into iterate key keys keyword keyword? last list long map map? mapcat max
  merge merge-with meta min name neg? next nil? not not= nth or partial peek pop pos? pr pr-str print println prn range
  re-find re-matches re-seq reduce remove repeat replace require rest reverse second select-keys seq seq? set some sort
  sort-by str string? symbol symbol? take take-while true? val vals vector vector? when when-let when-not with-meta
  with-open zero? zipmap`;

function clojureStates(): States {
  const delimiter = String.raw`\s,;"@^\x60~()[\]{}\\`;
  const part = re`[^${delimiter}]`;
  const symbol = re`[^${delimiter}#':]${part}*`;
  const constants = { 'Keyword.Constant': 'nil true false' };
  return {
    root: [
      whitespace,
      [/,/, 'Text'],
      [/;.*/, 'Comment.Single'],
      [/#!.*/, 'Comment.Hashbang'],
      [/^[a-z][\w.-]*=>(?= |$)/, 'Generic.Prompt'],
      [/"/, 'String', push('string')],
      [re`(#)(${quotedLines('"')})`, groups('String.Affix', 'String.Regex')],
      [/\\(?:\w+|[^])/, 'String.Char'],
      [/[+-]?0[xX][\da-fA-F]+N?/, 'Number.Hex'],
      [/[+-]?\d+\/\d+/, 'Number'],
      [/[+-]?\d+(?:(?:\.\d*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)M?|M)|##(?:-?Inf|NaN)/, 'Number.Float'],
      [/[+-]?\d+(?:[rR][\da-zA-Z]+|N)?/, 'Number.Integer'],
      [re`#?:${part}*|'${symbol}`, 'String.Symbol'],
      // The form that `#_` discards is still read, so it keeps its colours.
      [/#_/, 'Comment.Preproc'],
      [re`#[a-zA-Z]${part}*`, 'Name.Decorator'],
      [re`(?<=\()${oneOf(FUNCTION_DEFINERS)}(?=\s)`, 'Keyword.Declaration', push('definition')],
      // Special forms are not reserved: they are special only at the head of a list.
      [
        re`(?<=\()${symbol}`,
        words(
          {
            ...constants,
            Keyword: SPECIAL_FORMS,
            'Keyword.Declaration': OTHER_DEFINERS,
            'Name.Builtin': BUILTINS,
          },
          'Name.Function',
        ),
      ],
      [symbol, words({ ...constants, 'Name.Builtin': BUILTINS }, 'Name.Variable')],
      [/[()[\]{}]/, 'Punctuation'],
      [/#[?=]?|['`~@^]/, 'Operator'],
      stray,
    ],
    definition: [
      whitespace,
      [re`(\^)(?:(:${part}+)|(${symbol}))`, groups('Operator', 'String.Symbol', 'Name.Variable')],
      [symbol, 'Name.Function', pop],
      otherwise(pop),
    ],
    string: stringBody(/"/, 'String', { inside: [backslashEscape], multiline: true }),
  };
}

export const clojure = defineLexer({
  name: 'Clojure',
  aliases: ['clojure', 'clj', 'cljc', 'clojurescript', 'cljs', 'edn'],
  filenames: ['*.clj', '*.cljc', '*.cljs', '*.edn', '*.bb'],
  mimetypes: [
    'text/x-clojure',
    'application/x-clojure',
    'text/x-clojurescript',
    'application/x-clojurescript',
    'application/edn',
  ],
  analyse: analyseClojure,
  states: clojureStates,
});
