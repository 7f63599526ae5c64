import type { LanguageScopes, Scopes } from './scopes.js';

/** JavaScript and its dialects. */
const script: Scopes = {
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
  'Punctuation.Tag': ['meta.tag punctuation.definition.tag'],
};

export const web: Record<string, LanguageScopes> = {
  javascript: { root: 'source.js', scopes: script },
  jsx: { root: 'source.js.jsx', suffix: 'js.jsx', scopes: script },
  typescript: { root: 'source.ts', scopes: script },
  tsx: { root: 'source.tsx', scopes: script },
  // Most of a component's names are those of its script.
  astro: { root: 'source.astro', suffix: 'ts', scopes: { ...script, 'Comment.Preproc': ['comment'] } },
  svelte: { root: 'source.svelte', suffix: 'js', scopes: script },
  vue: {
    root: 'text.html.vue',
    suffix: 'js',
    scopes: {
      ...script,
      'Name.Component': ['meta.tag entity.name.tag'],
      'Comment.Preproc': ['punctuation.definition.interpolation'],
    },
  },
};
