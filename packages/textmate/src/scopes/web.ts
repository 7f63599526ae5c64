import type { LanguageScopes, Scopes } from './scopes.js';

/** JavaScript and its dialects. */
const script: Scopes = {
  'Keyword.Modifier': ['storage.modifier'],
  'Keyword.Named': ['meta.type.annotation entity.name.type'],
  'Keyword.Self': ['variable.language.this'],
  'Keyword.Storage': ['storage.type'],
  'Name.Builtin': ['variable.other.object'],
  'Name.Builtin.Pseudo': ['support.type.object.module'],
  'Name.Call': ['meta.function-call entity.name.function'],
  'Name.Class': ['entity.name.type'],
  'Name.Component': ['meta.tag entity.name.tag support.class.component'],
  'Name.Constant': ['meta.definition.variable variable.other.constant'],
  'Name.Exception': ['entity.name.type'],
  'Name.Field': ['meta.field.declaration meta.definition.property variable.object.property'],
  'Name.Namespace': ['entity.name.type.module'],
  'Name.Object': ['variable.other.object'],
  'Name.Other.Property': ['variable.other.property'],
  'Name.Property': ['meta.objectliteral meta.object.member meta.object-literal.key'],
  Operator: ['keyword.operator.assignment'],
  'Operator.Bracket': ['meta.type.parameters punctuation.definition.typeparameters'],
  'Operator.Separator': ['meta.object-literal.key punctuation.separator.key-value'],
  'Operator.Word': ['keyword.operator.new'],
  Punctuation: ['meta.brace.round'],
  'Punctuation.Arrow': ['storage.type.function.arrow'],
  'Punctuation.Embed': ['punctuation.section.embedded'],
  'Punctuation.Spread': ['keyword.operator.spread'],
  'Punctuation.Tag': ['meta.tag punctuation.definition.tag'],
};

export const web: Record<string, LanguageScopes> = {
  javascript: { root: 'source.js', scopes: script },
  jsx: { root: 'source.js.jsx', suffix: 'js.jsx', scopes: script },
  typescript: { root: 'source.ts', scopes: script },
  tsx: { root: 'source.tsx', scopes: script },
};
