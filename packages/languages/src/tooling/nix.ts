import { defineLexer, include, otherwise, pop, push, type Rule, re, type States, words } from '@fencelight/core';
import { blockComment, hashComment } from '../shared/comments.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseNix } from './clues.js';

/** What is in scope without `builtins.` before it. */
const BUILTINS = `abort baseNameOf builtins derivation dirOf fetchGit fetchTarball fetchTree fromTOML import isNull map
  placeholder removeAttrs scopedImport throw toString`;

function nixStates(): States {
  const name = /[a-zA-Z_][\w'-]*/;
  const pathCharacter = /[\w.+-]/;
  const pathStart = /(?<![\w.+-])/;
  const interpolation: Rule = [/\$\{/, 'String.Interpol', push('interpolation')];
  const code: Rule[] = [[/\{/, 'Punctuation', push('braces')], include('root')];
  return {
    root: [
      whitespace,
      hashComment,
      blockComment,
      [/"/, 'String.Double', push('string')],
      [/''/, 'String.Multiline', push('indented')],
      interpolation,
      // A slash with no blank after it makes a path, even in `a/b`.
      [re`${pathStart}(?:~|${pathCharacter}*)\/(?=[\w.+$-])`, 'Literal', push('path')],
      [re`<${pathCharacter}[\w.+/-]*>`, 'Literal'],
      [re`${pathStart}[a-zA-Z][a-zA-Z\d+.-]*:[\w%/?:@&=+$,.!~*'-]+`, 'Literal'],
      [/(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?/, 'Number.Float'],
      [/\d+/, 'Number.Integer'],
      [re`${name}(?=[ \t]*=(?:[^=]|$))`, 'String.Symbol.Key'],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [
        name,
        words(
          {
            Keyword: 'assert else if in inherit let rec then with',
            'Operator.Word': 'or',
            'Name.Constant': 'true false null',
            'Name.Builtin': BUILTINS,
          },
          'Name',
        ),
      ],
      // The update operator is taken whole, lest its second slash start a path.
      [/\/\/|[-+*/<>=!&|?.]/, 'Operator'],
      [/[()[\]{};:,@]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', {
      inside: [[/\\[^]/, 'String.Escape'], [/\$\$/, 'String.Double'], interpolation],
      multiline: true,
    }),
    indented: [
      [/''(?:['$]|\\[^])/, 'String.Escape'],
      ...stringBody(/''/, 'String.Multiline', {
        inside: [[/\$\$/, 'String.Multiline'], interpolation],
        multiline: true,
      }),
    ],
    path: [[/[\w.+/-]+/, 'Literal'], interpolation, otherwise(pop)],
    interpolation: [[/\}/, 'String.Interpol', pop], ...code],
    braces: [[/\}/, 'Punctuation', pop], ...code],
  };
}

export const nix = defineLexer({
  name: 'Nix',
  aliases: ['nix', 'nixos'],
  filenames: ['*.nix'],
  mimetypes: ['text/x-nix'],
  analyse: analyseNix,
  states: nixStates,
});
