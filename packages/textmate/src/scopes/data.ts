import type { LanguageScopes, Scopes } from './scopes.js';

const inObject = 'meta.structure.dictionary meta.structure.dictionary.value';
const json: Scopes = {
  'Keyword.Constant': [`${inObject} constant.language`],
  'Punctuation.Brace': ['meta.structure.dictionary punctuation.definition.dictionary.begin'],
  'Punctuation.Colon': [`${inObject} punctuation.separator.dictionary.key-value`],
  'Punctuation.Comma': [`${inObject} punctuation.separator.dictionary.pair`],
  'Punctuation.Square': [`${inObject} meta.structure.array punctuation.definition.array.begin`],
  'String.Double': [`${inObject} string.quoted.double`],
};

const sql: LanguageScopes = {
  root: 'source.sql',
  scopes: {
    Keyword: ['keyword.other.DML'],
    'Keyword.Constant': ['keyword.other'],
    Name: [''],
    'Name.Bracket': ['text.bracketed'],
    'Name.Builtin': ['storage.type'],
    'Name.Call': [''],
    'Name.Declared': ['meta.create entity.name.function'],
    'Name.Function': ['meta.create entity.name.function'],
    'Name.Function.Library': ['support.function'],
    'Name.Quoted': ['string.quoted.other.backtick'],
    'String.Delimiter': [''],
    'Name.Object': ['constant.other.database-name'],
    'Name.Property': ['constant.other.table-name'],
    'Name.Variable': ['text.variable'],
    'String.Symbol': ['string.quoted.double'],
    Operator: ['keyword.operator.comparison'],
    Punctuation: [''],
    'Punctuation.Bracket': ['text.bracketed punctuation.definition.bracket'],
  },
};

export const data: Record<string, LanguageScopes> = {
  json: { root: 'source.json', scopes: json },
  jsonc: { root: 'source.json.comments', suffix: 'json.comments', scopes: json },
  yaml: {
    root: 'source.yaml',
    scopes: {
      'Keyword.Constant': ['constant.language.boolean'],
      'Keyword.Type': ['storage.type.tag-handle'],
      Literal: ['string.unquoted.plain.out'],
      'Name.Label': ['entity.name.type.anchor'],
      'Name.Tag': ['string.unquoted.plain.out entity.name.tag'],
      'Name.Value': ['string.unquoted.plain.in'],
      String: ['string.unquoted.block'],
      'Name.Namespace': ['entity.other.document.begin'],
      Punctuation: ['punctuation.separator.key-value.mapping'],
      'Punctuation.Indicator': ['punctuation.definition.block.sequence.item'],
    },
  },
  toml: {
    root: 'source.toml',
    scopes: {
      Keyword: ['entity.name.section'],
      'Keyword.Constant': ['constant.language.boolean'],
      'Keyword.Bracket': ['meta.group punctuation.definition.section.begin'],
      Operator: ['punctuation.separator.key-value'],
      Punctuation: ['punctuation.separator.key-value'],
      'Punctuation.Brace': ['meta.inline-table punctuation.definition.inline-table.begin'],
      'Punctuation.Square': ['meta.array punctuation.definition.array.begin'],
    },
  },
  ini: {
    root: 'source.ini',
    scopes: {
      Keyword: ['entity.name.section.group-title'],
      'Name.Attribute': ['keyword.other.definition'],
      Operator: ['punctuation.separator.key-value'],
    },
  },
  hcl: {
    root: 'source.hcl',
    scopes: {
      'Keyword.Reserved': ['entity.name.type'],
      'Name.Attribute': ['variable.declaration variable.other.readwrite'],
      'Name.Builtin': ['entity.name.type'],
      'Name.Class': ['variable.other.enummember'],
      'Name.Constant': ['constant.language'],
      'Name.Function': ['support.function.builtin'],
    },
  },
  graphql: {
    root: 'source.graphql',
    scopes: {
      'Name.Builtin': ['support.type.builtin'],
      'Name.Class': ['support.type'],
      'Name.Label': ['variable'],
      'Name.Property': ['variable'],
      'Name.Variable': ['variable.parameter'],
    },
  },
  nix: { root: 'source.nix', scopes: { Keyword: ['keyword.other'], 'Name.Constant': ['constant.language'] } },
  protobuf: {
    root: 'source.proto',
    scopes: { 'Keyword.Type': ['storage.type'], 'Name.Attribute': ['variable.other'] },
  },
  sql,
  mysql: sql,
  postgresql: sql,
  sqlite: sql,
  tsql: sql,
};
