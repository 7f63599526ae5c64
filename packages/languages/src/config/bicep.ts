import { defineLexer, groups, include, otherwise, pop, push, re, replace, type States, words } from '@fencelight/core';
import { between, blockComment, slashComment } from '../shared/comments.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseBicep } from './clues.js';

const WORDS = {
  Keyword: 'as existing for from if in with',
  'Keyword.Constant': 'true false null',
  'Keyword.Type': 'any array bool int object string',
};

function bicepStates(): States {
  return {
    root: [
      whitespace,
      slashComment,
      blockComment,
      [/#[a-z][\w-]*(?:[ \t]+[\w-]+)*/, 'Comment.Preproc'],
      [between(/'''/, /'{3,}/), 'String.Heredoc'],
      [/'/, 'String.Single', push('string')],
      [/@[\w.]+/, 'Name.Decorator'],
      [/\d+/, 'Number.Integer'],
      // These are keywords only where they start a declaration: `type: 'x'` is a key.
      [/(?:param|output)(?= +\w+ +[\w({'])/, 'Keyword.Declaration', push('typed')],
      [/(type) +(\w+)(?= *=)/, groups('Keyword.Declaration', 'Name.Class')],
      [/(?:assert|func|metadata|module|resource|var)(?= +\w)/, 'Keyword.Declaration'],
      [/(?:extends|extension|import|using)(?= +[\w'{*])|targetScope\b/, 'Keyword.Namespace'],
      [re`${identifier}(?=\()`, words({ Keyword: 'if' }, 'Name.Function')],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      [re`${identifier}(?=:)`, 'Name.Property'],
      [identifier, words(WORDS, 'Name')],
      [/[-+*/%&|^!<>=?~]/, 'Operator'],
      [/[()[\]{},:.$]/, 'Punctuation'],
      ...illegal,
    ],
    typed: [blanks, [identifier, 'Name', replace('type')], otherwise(pop)],
    type: [blanks, [identifier, words(WORDS, 'Name.Class'), pop], otherwise(pop)],
    string: stringBody(/'/, 'String.Single', {
      inside: [backslashEscape, [/\$\{/, 'String.Interpol', push('interpolation')]],
    }),
    interpolation: [
      [/\}/, 'String.Interpol', pop],
      [/(?=\n)/, 'Text', pop],
      [/\{/, 'Punctuation', push('braces')],
      include('root'),
    ],
    braces: [[/\}/, 'Punctuation', pop], include('interpolation')],
  };
}

export const bicep = defineLexer({
  name: 'Bicep',
  aliases: ['bicep', 'bicepparam', 'bicep-params'],
  filenames: ['*.bicep', '*.bicepparam'],
  mimetypes: ['text/x-bicep'],
  analyse: analyseBicep,
  states: bicepStates,
});
