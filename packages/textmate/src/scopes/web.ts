import { CURLY, type LanguageScopes, type Scopes } from './scopes.js';

/** JavaScript and its dialects. */
const script: Scopes = {
  ...CURLY,
  Keyword: ['keyword.control.export'],
  'Keyword.Constant': ['constant.language.boolean.true'],
  'Keyword.Reserved': ['keyword.control.from'],
  'Name.Decorator': ['meta.decorator meta.function-call entity.name.function'],
  'Name.Decorator.Sigil': ['meta.decorator punctuation.decorator'],
  'Name.Function': ['meta.function-call entity.name.function'],
  'Name.Other.Alias': ['meta.import meta.block variable.other.readwrite.alias'],
  'Name.Other.Property.Object': ['variable.other.object.property'],
  'Name.Property.Constant': ['variable.other.constant.property'],
  'Operator.Colon': ['meta.type.annotation keyword.operator.type.annotation'],
  'Punctuation.Brace': ['meta.block punctuation.definition.block'],
  'Name.Builtin': ['variable.other.object'],
  'Name.Builtin.Pseudo': ['support.type.object.module'],
  'Name.Builtin.Type': ['meta.type.annotation entity.name.type'],
  'Name.Class': ['entity.name.type'],
  'Name.Constant': ['meta.definition.variable variable.other.constant'],
  'Name.Exception': ['entity.name.type'],
  'Name.Function.Parameter': ['entity.name.function'],
  'Name.Namespace': ['entity.name.type.module'],
  'Name.Object': ['variable.other.object'],
  'Name.Other.Property': ['variable.other.property'],
  'Name.Property': ['meta.objectliteral meta.object.member meta.object-literal.key'],
  Operator: ['keyword.operator.assignment'],
  'Operator.Bracket': ['meta.type.parameters punctuation.definition.typeparameters'],
  'Operator.Word': ['keyword.operator.new'],
  Punctuation: ['meta.brace.round'],
  'Punctuation.Tag': ['meta.tag punctuation.definition.tag.begin'],
};

/** Most of a page's names are those of its script, but a script has none of these. */
const page: Scopes = {
  ...script,
  'Name.Variable': ['source.css meta.property-value.css variable.argument.css'],
  'Number.Hex': ['source.css meta.property-value.css constant.other.color.rgb-value.hex.css'],
  'Punctuation.Colon': ['source.css punctuation.separator.key-value.css'],
  'Punctuation.Tag': ['meta.tag punctuation.definition.tag.begin.html'],
  String: ['meta.tag meta.attribute string.quoted.double.html'],
  'String.Quote': ['meta.tag meta.attribute string.quoted.double.html punctuation.definition.string.begin.html'],
};

export const web: Record<string, LanguageScopes> = {
  javascript: { root: 'source.js', scopes: script },
  jsx: { root: 'source.js.jsx', suffix: 'js.jsx', scopes: script },
  typescript: { root: 'source.ts', scopes: script },
  tsx: { root: 'source.tsx', scopes: script },
  html: {
    root: 'text.html.basic',
    suffix: 'html',
    scopes: { ...page, 'Comment.Preproc': ['meta.tag entity.name.tag'] },
  },
  astro: {
    root: 'source.astro',
    suffix: 'ts',
    scopes: {
      ...page,
      'Comment.Preproc': ['comment'],
      'Name.Component': ['meta.tag support.class.component'],
      String: ['meta.tag.attributes string.quoted.double'],
    },
  },
  svelte: { root: 'source.svelte', suffix: 'js', scopes: page },
  vue: {
    root: 'text.html.vue',
    suffix: 'js',
    scopes: {
      ...page,
      'Name.Component': ['meta.tag entity.name.tag'],
      'Comment.Preproc': ['punctuation.definition.interpolation'],
    },
  },
};
