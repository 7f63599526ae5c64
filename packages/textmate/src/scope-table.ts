import type { StandardTokenType } from '@fencelight/core';

/** For each token type, the scopes that mean it. A scope takes the entry that spells out most of it. */
const SCOPES: { readonly [Type in StandardTokenType]?: string } = {
  Text: 'string.unquoted.argument string.unquoted.shell',
  Keyword: `keyword storage.modifier keyword.operator.new keyword.operator.expression keyword.operator.sizeof
    keyword.operator.cast keyword.operator.instanceof keyword.operator.delete support.type.property-name.css
    support.type.property-name.postcss support.type.vendored.property-name`,
  'Keyword.Constant': 'constant.language constant.boolean constant.builtin',
  'Keyword.Declaration': 'storage keyword.declaration keyword.other.declaration keyword.function',
  'Keyword.Namespace': `keyword.control.import keyword.control.from keyword.other.import keyword.import keyword.package
    keyword.other.package keyword.other.using keyword.other.use keyword.other.namespace`,
  'Keyword.Type': `keyword.type keyword.other.type keyword.other.unit support.type.primitive support.type.builtin
    storage.type.primitive storage.type.built-in storage.type.builtin storage.type.numeric storage.type.boolean
    storage.type.basic storage.type.core entity.name.type.primitive entity.name.type.numeric`,
  Name: 'variable variable.other.constant variable.other.property entity.name.variable storage.modifier.import',
  'Name.Attribute': 'entity.other.attribute-name entity.name.attribute variable.other.key keyword.other.definition',
  'Name.Builtin': 'support support.function',
  'Name.Builtin.Pseudo': 'variable.language',
  'Name.Class': `entity.name.type entity.name.class entity.name.struct entity.name.enum entity.name.interface
    entity.name.trait entity.name.union entity.other.inherited-class entity.other.attribute-name.class support.class`,
  'Name.Constant': 'constant support.constant variable.other.enummember entity.name.constant',
  'Name.Decorator': `entity.name.function.decorator entity.name.decorator punctuation.decorator storage.type.annotation
    punctuation.definition.decorator punctuation.definition.annotation entity.name.type.annotation variable.annotation
    entity.other.attribute-name.pseudo-class entity.other.attribute-name.pseudo-element`,
  'Name.Entity': 'constant.character.entity',
  'Name.Exception': 'support.type.exception entity.name.exception',
  'Name.Function': `entity entity.name.function entity.name.command variable.function meta.function-call.generic
    support.function.any-method`,
  'Name.Label': 'entity.name.label entity.name.goto-label constant.other.reference variable.other.anchor',
  'Name.Namespace': `entity.name.namespace entity.name.module entity.name.package entity.name.import support.module
    entity.name.type.module entity.name.type.namespace entity.name.type.package entity.name.scope-resolution
    support.other.namespace storage.modifier.package entity.other.attribute-name.id`,
  'Name.Function.Magic': 'support.function.magic',
  'Name.Tag': 'entity.name.tag support.type.property-name',
  'Name.Variable': `punctuation.definition.variable variable.other.normal variable.other.env variable.other.assignment
    variable.other.special variable.other.positional variable.other.bracket variable.css variable.scss variable.argument.css`,
  'Name.Variable.Class': 'variable.other.readwrite.class',
  'Name.Variable.Global': 'variable.other.readwrite.global variable.other.global',
  'Name.Variable.Instance': 'variable.other.readwrite.instance',
  'Name.Variable.Magic': 'support.variable.magic',
  Literal: 'string.unquoted.plain',
  'Literal.Date': 'constant.other.date constant.other.time constant.other.timestamp constant.other.datetime',
  String: 'string punctuation.definition.string markup.underline.link',
  'String.Affix': 'storage.type.string.python',
  'String.Backtick': 'string.template string.interpolated markup.inline.raw markup.raw',
  'String.Char': 'constant.character string.quoted.single.char string.char',
  'String.Doc': 'string.quoted.docstring',
  'String.Double': 'string.quoted.double',
  'String.Escape': 'constant.character.escape constant.escape constant.other.escape',
  'String.Heredoc': 'string.unquoted.heredoc string.heredoc',
  'String.Interpol': `constant.other.placeholder constant.character.format.placeholder punctuation.section.embedded
    punctuation.definition.template-expression punctuation.definition.interpolation punctuation.section.interpolation`,
  'String.Regex': 'string.regexp string.regex',
  'String.Single': 'string.quoted.single',
  'String.Symbol': 'constant.other.symbol constant.language.symbol constant.keyword constant.other.keywords',
  Number: `constant.numeric constant.other.color constant.integer constant.float keyword.other.unit.hexadecimal
    keyword.other.unit.binary keyword.other.unit.octal keyword.other.unit.exponent keyword.other.unit.imaginary`,
  Operator: 'keyword.operator storage.type.function.arrow storage.modifier.pointer storage.modifier.reference',
  Punctuation: 'punctuation meta.brace meta.delimiter',
  Comment: 'comment punctuation.definition.comment',
  'Comment.Hashbang': 'comment.line.shebang comment.line.number-sign.shebang',
  'Comment.Multiline': 'comment.block',
  'Comment.Preproc': 'keyword.control.directive keyword.preprocessor keyword.other.preprocessor',
  'Comment.PreprocFile': 'string.quoted.other.lt-gt.include',
  'Comment.Single': 'comment.line',
  'Generic.Deleted': 'markup.deleted meta.diff.header.from-file',
  'Generic.Emph': 'markup.italic markup.quote',
  'Generic.Heading': 'markup.heading meta.diff.header meta.diff.index',
  'Generic.Inserted': 'markup.inserted meta.diff.header.to-file',
  'Generic.Output': 'meta.output',
  'Generic.Prompt': 'punctuation.separator.prompt entity.other.prompt-prefix',
  'Generic.Strong': 'markup.bold markup.changed',
  'Generic.Subheading': 'entity.name.section meta.diff.range',
};

const TYPES = new Map(
  Object.entries(SCOPES).flatMap(([type, scopes]) =>
    scopes.split(/\s+/).map((scope) => [scope, type as StandardTokenType]),
  ),
);

/** What one scope means, whatever stands around it. */
export function typeOfScope(scope: string): StandardTokenType | undefined {
  for (let end = scope.length; end > 0; end = scope.lastIndexOf('.', end - 1)) {
    const type = TYPES.get(scope.slice(0, end));
    if (type) return type;
  }
  return undefined;
}
