import type { LanguageScopes, Scopes } from './scopes.js';

const shell: Scopes = {
  'Keyword.Pseudo': ['punctuation.definition.subshell'],
  'Name.Builtin': ['entity.name.function.call entity.name.command support.function.builtin'],
  'Name.Function': ['entity.name.function.call entity.name.command'],
  'Name.Variable': ['variable.other.normal'],
  'Operator.Brace': ['punctuation.definition.group'],
  'Operator.Parenthesis': ['punctuation.definition.arguments'],
  'Operator.Square': ['punctuation.definition.logical-expression'],
  'Operator.Word': ['keyword.operator.logical'],
  Punctuation: ['keyword.operator.pipe'],
  'Punctuation.Semicolon': ['punctuation.terminator.statement.semicolon'],
  'String.Escape': ['constant.character.escape.line-continuation'],
  'String.Interpol': ['string.quoted.double punctuation.definition.variable'],
};

export const shells: Record<string, LanguageScopes> = {
  bash: { root: 'source.shell', scopes: shell },
  console: { root: 'text.shell-session', suffix: 'shell', scopes: shell },
  dockerfile: { root: 'source.dockerfile', scopes: { ...shell, Keyword: ['keyword.other.special-method'] } },
  makefile: {
    root: 'source.makefile',
    scopes: {
      'Keyword.Pseudo': ['string.interpolated punctuation.definition.variable'],
      'String.Interpol': ['string.interpolated variable.other'],
    },
  },
  cmake: {
    root: 'source.cmake',
    scopes: {
      String: [''],
      'Name.Builtin': ['keyword'],
      'String.Interpol': ['storage.source'],
      'Name.Variable': ['storage.source'],
    },
  },
  powershell: {
    root: 'source.powershell',
    scopes: {
      'Keyword.Pseudo': ['support.function.attribute'],
      'Name.Constant': ['storage.type'],
      'Name.Variable.Magic': ['constant.language'],
      'Operator.Word': ['keyword.operator.comparison'],
      'String.Interpol': ['string.quoted.double variable.other.readwrite'],
    },
  },
  batch: { root: 'source.batchfile', scopes: { 'Keyword.Pseudo': ['keyword.command'] } },
};
