import { defineLexer, groups, type Rule, re, type States, words } from '@fencelight/core';
import { blockComment, hashComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseProtobuf, analyseTextproto } from './clues.js';

const KEYWORDS = `extensions import max oneof option optional public repeated required reserved returns
  rpc stream to weak`;
const TYPES =
  'bool bytes double fixed32 fixed64 float int32 int64 sfixed32 sfixed64 sint32 sint64 string uint32 uint64';

/** What schemas and the text format write alike. */
function literals(): Rule[] {
  return [
    whitespace,
    [quoted('"'), 'String.Double'],
    [quoted("'"), 'String.Single'],
    ...numbers({ separator: '', floatSuffix: /[fF]/, zeroOctal: true }),
    [/[-+=.:]/, 'Operator'],
    [/[{}()[\]<>,;]/, 'Punctuation'],
  ];
}

function protobufStates(): States {
  const name = /[A-Za-z_]\w*/;
  const dotted = /[A-Za-z_][\w.]*/;
  return {
    root: [
      slashComment,
      blockComment,
      // A `proto` fence often holds the text format, whose comments start so.
      [/#.*/, 'Text'],
      ...literals(),
      // No word is reserved, so a field may be called `message`.
      [re`${dotted}(?=[ \t]*=)`, words({ Keyword: 'syntax default packed' }, 'Name.Attribute')],
      [re`(package)[ \t]+(${dotted})`, groups('Keyword.Namespace', 'Name.Namespace')],
      [re`(message|enum|service|extend|group)[ \t]+(${dotted})`, groups('Keyword.Declaration', 'Name.Class')],
      [re`(rpc)[ \t]+(${name})`, groups('Keyword', 'Name.Function')],
      [/(?:export|local)(?=[ \t]+(?:message|enum)\b)/, 'Keyword.Pseudo'],
      [/map(?=[ \t]*<)/, 'Keyword.Type'],
      [re`${name}(?=:)`, 'Name.Property'],
      // By convention, a message's name is in camel case, and an enum's value in capitals.
      [re`(?:${name}\.)*[A-Z][A-Z\d]*[a-z]\w*(?![\w.])`, 'Name.Class'],
      [re`${name}(?:\.${name})+`, 'Name'],
      [name, words({ Keyword: KEYWORDS, 'Keyword.Type': TYPES, 'Keyword.Constant': 'true false inf nan' }, 'Name')],
      ...illegal,
    ],
  };
}

export const protobuf = defineLexer({
  name: 'Protocol Buffer',
  aliases: ['protobuf', 'proto', 'proto2', 'proto3'],
  filenames: ['*.proto'],
  analyse: analyseProtobuf,
  states: protobufStates,
});

export const textproto = defineLexer({
  name: 'Protocol Buffer Text Format',
  aliases: ['textproto', 'txtpb', 'pbtxt', 'prototext'],
  filenames: ['*.txtpb', '*.textproto', '*.textpb', '*.pbtxt'],
  analyse: analyseTextproto,
  states: () => ({
    root: [
      hashComment,
      // An extension or a type's URL in brackets names a field too.
      [/(?:[A-Za-z_]\w*|\[[A-Za-z_][\w./]*\])(?=[ \t]*[:{<])/, 'Name.Attribute'],
      ...literals(),
      [/\w+/, words({ 'Keyword.Constant': 'true false inf infinity nan' }, 'Name.Constant', { ignoreCase: true })],
      ...illegal,
    ],
  }),
});
