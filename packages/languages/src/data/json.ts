import { defineLexer, inherit, type Pattern, push, type Rule, re, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { quoted, stringBody } from '../shared/strings.js';
import { analyseJson, analyseJsonc } from './clues.js';

/** Before a colon, a key. The usual case has a rule of its own, as looking one character ahead is free. */
function key(pattern: Pattern): Rule[] {
  return [
    [re`${pattern}(?=:)`, 'Name.Tag.Key'],
    [re`${pattern}(?=\s+:)`, 'Name.Tag.Key'],
  ];
}

const quotedKey = (quote: '"' | "'"): Rule[] => key(re`${quote}(?:[^${quote}\\\n]|\\[^])*${quote}`);

/** Documentation puts comments, bare keys and `...` in its JSON, so they are taken as meant. */
export const json = defineLexer({
  name: 'JSON',
  aliases: ['json', 'json-object', 'jsonl', 'ndjson', 'jsonld', 'json-ld', 'geojson', 'webmanifest'],
  filenames: ['*.json', '*.jsonl', '*.ndjson', '*.jsonld', '*.webmanifest', 'Pipfile.lock', '*.module', '*.xc'],
  mimetypes: [
    'application/json',
    'application/json-object',
    'application/x-ndjson',
    'application/jsonl',
    'application/json-seq',
    'application/ld+json',
  ],
  analyse: analyseJson,
  states: () => {
    const word = re`[${letter}$][${letterOrDigit}$-]*`;
    return {
      root: [
        whitespace,
        [/[{}[\],:]+/, 'Punctuation'],
        ...quotedKey('"'),
        [/"[^"\\\n]*"/, 'String.Double'],
        [/"/, 'String.Double', push('string')],
        [/-?\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, 'Number.Float'],
        [/-?\d+/, 'Number.Integer'],
        [/-Infinity\b/, 'Keyword.Constant'],
        slashComment,
        blockComment,
        ...key(word),
        [word, words({ 'Keyword.Constant': 'true false null NaN Infinity' }, 'Text')],
        // A placeholder, and what stands between two documents: a rule, or the separator of a JSON sequence.
        [/<[^<>"\n]*>|^---+$|\x1e/, 'Text'],
        ...illegal,
      ],
      string: stringBody(/"/, 'String.Double', { inside: [[/\\(?:u[\da-fA-F]{4}|[^])/, 'String.Double.Escape']] }),
    };
  },
});

/** JSON with comments, and JSON5, which includes it. */
export const jsonc = defineLexer({
  name: 'JSON5',
  aliases: ['jsonc', 'json5'],
  filenames: ['*.jsonc', '*.json5'],
  aliasFilenames: ['*.json'],
  mimetypes: ['application/json5'],
  extends: json,
  analyse: analyseJsonc,
  states: () => ({
    root: [
      ...quotedKey("'"),
      [quoted("'"), 'String.Single'],
      [/[+-]?0[xX][\da-fA-F]+/, 'Number.Hex'],
      [/[+-]?(?:(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)/, 'Number.Float'],
      [/\+\d+/, 'Number.Integer'],
      [/[+-](?:Infinity|NaN)\b/, 'Keyword.Constant'],
      inherit,
    ],
  }),
});
