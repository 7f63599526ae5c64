import { defineLexer, groups, include, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { nestedComment, slashComment } from '../shared/comments.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseWit } from './clues.js';

const WORDS = {
  Keyword: 'as async constructor export from import include static use with',
  'Keyword.Declaration': 'enum flags func interface package record resource type variant world',
  'Keyword.Type': `bool borrow char error-context f32 f64 float32 float64 future list map option own result s8 s16 s32
    s64 stream string tuple u8 u16 u32 u64`,
};

/** The interfaces of WebAssembly's components. */
function witStates(): States {
  /** `%` makes a name of a keyword. */
  const name = /%?[a-zA-Z]\w*(?:-\w+)*/;
  const type = words(WORDS, 'Name.Class');
  return {
    root: [
      whitespace,
      [/\/\/\/.*/, 'String.Doc'],
      slashComment,
      [/\/\*/, 'Comment.Multiline', push('comment')],
      [
        re`(package|use|import|export|include) +(${name}(?::${name})+(?:/${name})*)`,
        groups(words(WORDS, 'Keyword'), 'Name.Namespace'),
      ],
      [
        re`(enum|flags|interface|record|resource|type|variant|world) +(${name})`,
        groups('Keyword.Declaration', 'Name.Class'),
      ],
      [re`@${name}`, 'Name.Decorator'],
      [/\d+(?:\.\d+)*(?:[-+]\w+(?:[.-]\w+)*)?/, 'Number'],
      [quoted('"'), 'String.Double'],
      [re`${name}(?= *: *(?:static +)?(?:async +)?func[ (])`, 'Name.Function'],
      [re`${name}(?= *:)`, 'Name.Property'],
      [/(func|constructor) *(\()/, groups(words(WORDS, 'Keyword'), 'Punctuation'), push('parameters')],
      [/->|=/, 'Operator', push('type')],
      [/:/, 'Punctuation', push('type')],
      [re`(?<=\()${name}(?=[)<])`, type],
      [/</, 'Punctuation', push('typeArguments')],
      [name, words(WORDS, 'Name')],
      [/\*/, 'Operator'],
      [/[(){},;./>@_]/, 'Punctuation'],
      ...illegal,
    ],
    parameters: [
      [/\)/, 'Punctuation', pop],
      [/(?=[;{}])/, 'Text', pop],
      [re`${name}(?= *:)`, 'Name.Parameter'],
      include('root'),
    ],
    type: [blanks, [/(?=(?:func|async|static|interface)[ (])/, 'Text', pop], [name, type, pop], otherwise(pop)],
    typeArguments: [[/>/, 'Punctuation', pop], [/(?=[;{})])/, 'Text', pop], [name, type], include('root')],
    comment: nestedComment('comment', /\/\*/, /\*\//),
  };
}

export const wit = defineLexer({
  name: 'WIT',
  aliases: ['wit'],
  filenames: ['*.wit'],
  mimetypes: ['text/x-wit'],
  analyse: analyseWit,
  states: witStates,
});
