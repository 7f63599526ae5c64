import { defineLexer, include, pop, push, type States, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { analyseWebidl } from './clues.js';

const WORDS = {
  Keyword: `async async_iterable attribute const constructor deleter getter includes inherit iterable maplike optional or
    partial readonly required setlike setter static stringifier`,
  'Keyword.Declaration': 'callback dictionary enum interface mixin namespace typedef',
  'Keyword.Type': `any async_sequence bigint boolean byte ByteString DOMString double float FrozenArray long object
    ObservableArray octet Promise record sequence short symbol undefined unrestricted unsigned USVString void`,
  'Keyword.Constant': 'false Infinity NaN null true',
};

function webidlStates(): States {
  return {
    root: [[/(?<!\w)\[/, 'Punctuation', push('extendedAttributes')], include('members')],
    extendedAttributes: [
      [/\]/, 'Punctuation', pop],
      [/(?<![=\w])[A-Z]\w*(?=[\],=(])/, 'Name.Decorator'],
      [/(?=[;{}])/, 'Text', pop],
      include('members'),
    ],
    members: [
      whitespace,
      slashComment,
      blockComment,
      [/"[^"\n]*"?|'[^'\n]*'/, 'String'],
      ...numbers({ separator: '', zeroOctal: true }),
      [/[A-Z][A-Z\d_]*(?= =)/, 'Name.Constant'],
      [/[a-z_]\w*(?=\()/, words(WORDS, 'Name.Function')],
      [/[A-Z]\w*/, words(WORDS, 'Name.Class')],
      [/[a-z_][\w-]*/, words(WORDS, 'Name')],
      [/\.{3}|[-=?*|]/, 'Operator'],
      [/[()[\]{}<>,;:]/, 'Punctuation'],
      ...illegal,
    ],
  };
}

export const webidl = defineLexer({
  name: 'Web IDL',
  aliases: ['webidl', 'web-idl'],
  filenames: ['*.webidl'],
  mimetypes: ['text/x-webidl'],
  analyse: analyseWebidl,
  states: webidlStates,
});
