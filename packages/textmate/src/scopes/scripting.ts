import type { LanguageScopes } from './scopes.js';

const python: LanguageScopes = {
  root: 'source.python',
  scopes: {
    Keyword: ['keyword.control.flow'],
    'Keyword.Storage': ['storage.type.function'],
    'Keyword.Modifier': ['storage.modifier.declaration'],
    Name: [''],
    'Name.Base': ['entity.other.inherited-class'],
    'Name.Builtin': ['meta.function-call support.function.builtin'],
    'Name.Builtin.Pseudo': ['variable.language.special.self'],
    'Name.Builtin.Pseudo.Parameter': [
      'variable.parameter.function.language variable.parameter.function.language.special.self',
    ],
    'Name.Builtin.Type': ['support.type'],
    'Name.Call': ['meta.function-call meta.function-call.generic'],
    'Name.Constant': ['constant.other.caps'],
    'Name.Decorator': ['meta.function.decorator entity.name.function.decorator'],
    'Name.Hint': [''],
    'Name.Namespace': [''],
    'Name.Other.Parameter': ['meta.function-call.arguments variable.parameter.function-call'],
    'Name.Parameter': ['meta.function.parameters variable.parameter.function.language'],
    'Name.Property': ['meta.member.access meta.attribute'],
    'String.Doc': ['string.quoted.docstring.multi'],
    'String.Double': ['string.quoted.single'],
    'String.Interpol': ['constant.character.format.placeholder.other'],
    Operator: ['keyword.operator.assignment'],
    'Operator.Arrow': ['punctuation.separator.annotation.result'],
    'Operator.Dot': ['punctuation.separator.period'],
    'Operator.Word': ['keyword.operator.logical'],
  },
};

const ruby: LanguageScopes = {
  root: 'source.ruby',
  scopes: {
    'Keyword.Pseudo': ['keyword.other.special-method'],
    Name: [''],
    'Name.Base': ['entity.other.inherited-class'],
    'Name.Builtin': ['support.function.kernel'],
    'Name.Builtin.Pseudo': ['variable.language.self'],
    'Name.Constant.Class': ['support.class'],
    'Name.Namespace': ['entity.name.type.module'],
    'Name.Parameter': ['variable.parameter.function'],
    'Name.Special': ['keyword.other.special-method'],
    'Name.Variable': ['variable'],
    'Name.Variable.Class': ['variable.other.readwrite.class'],
    'Name.Variable.Global': ['variable.other.readwrite.global'],
    'Name.Variable.Instance': ['variable.other.readwrite.instance'],
    'String.Delimiter': ['string.definition.begin'],
    'String.Interpol': ['string.quoted.double.interpolated meta.embedded.line punctuation.section.embedded.begin'],
    'String.Symbol': ['constant.language.symbol'],
    Operator: ['keyword.operator.assignment'],
    'Operator.Arrow': ['punctuation.separator.key-value'],
    'Operator.Bracket': ['punctuation.section.array.begin'],
    'Operator.Dot': ['punctuation.separator.method'],
    'Operator.Word': ['keyword.operator.logical'],
  },
};

const php: LanguageScopes = {
  root: 'source.php',
  scopes: {
    'Keyword.Storage': ['storage.type.function'],
    'Keyword.Modifier': ['storage.modifier'],
    'Keyword.Pseudo': ['storage.type'],
    'Keyword.Type': ['keyword.other.type'],
    'Name.Attribute.Constant': ['constant.other.class'],
    'Name.Base': ['entity.other.inherited-class'],
    'Name.Call': ['meta.method-call entity.name.function'],
    'Name.Class': ['support.class'],
    'Name.Constant': ['constant.other'],
    'Name.Declared': ['entity.name.type.class'],
    'Name.Decorator': ['meta.attribute support.attribute'],
    'Name.Namespace': ['support.other.namespace'],
    'Name.Other': ['constant.other'],
    'Name.Attribute.Parameter': ['entity.name.variable.parameter'],
    'Name.Variable.Parameter': ['meta.function.parameters variable.other'],
    'Name.Variable.Self': ['variable.language.this'],
    'String.Doc': ['comment.block.documentation.phpdoc'],
    'String.Doc.Class': ['comment.block.documentation.phpdoc meta.other.type.phpdoc support.class'],
    'String.Doc.Tag': ['comment.block.documentation.phpdoc keyword.other.phpdoc'],
    'String.Doc.Type': ['comment.block.documentation.phpdoc meta.other.type.phpdoc keyword.other.type'],
    'String.Interpol': ['string.quoted.double variable.other'],
  },
};

const julia: LanguageScopes = {
  root: 'source.julia',
  scopes: {
    'Keyword.Type': ['support.type'],
    Name: [''],
    'Name.Decorator': ['support.function.macro'],
    'Name.Function': ['support.function'],
  },
};

export const scripting: Record<string, LanguageScopes> = {
  python,
  pycon: python,
  ruby,
  php,
  julia,
  jlcon: julia,
  lua: {
    root: 'source.lua',
    scopes: {
      'Name.Function': ['support.function.any-method'],
      'Name.Parameter': ['variable.parameter.function'],
      'Name.Property': ['entity.other.attribute'],
      'Operator.Word': ['keyword.operator.logical'],
    },
  },
  matlab: { root: 'source.matlab', scopes: { Name: [''] } },
  elixir: {
    root: 'source.elixir',
    scopes: {
      'Keyword.Declaration': ['keyword.control.module'],
      Name: [''],
      'String.Symbol': ['constant.other.keywords'],
    },
  },
  erlang: {
    root: 'source.erlang',
    scopes: {
      Name: ['constant.other.symbol.unquoted'],
      'Name.Constant': ['entity.name.function.macro'],
      'Name.Entity': ['keyword.control.directive'],
      'Name.Property': ['constant.other.symbol.unquoted'],
    },
  },
  haskell: {
    root: 'source.haskell',
    scopes: {
      'Keyword.Control': ['keyword.control'],
      'Keyword.Reserved': ['keyword.other'],
      'Keyword.Type': ['storage.type'],
      Name: [''],
      'Operator.Word': ['keyword.operator'],
    },
  },
  ocaml: { root: 'source.ocaml', scopes: { Name: [''] } },
};
