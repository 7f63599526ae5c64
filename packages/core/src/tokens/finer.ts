/**
 * The finer types: roles, each with the standard types that it may stand under. `Parameter` under `Name.Variable` is
 * the type `Name.Variable.Parameter`. docs/tokens.md says what each means.
 */
const ROLES = {
  // Names
  Argument: 'Name',
  Base: 'Name Name.Attribute Name.Class Name.Constant',
  Call: 'Keyword Name.Attribute Name.Builtin Name.Class Name.Exception Name.Function Name.Variable',
  Class: 'Name.Constant String.Doc',
  Command: 'Name.Function Name.Variable',
  Component: 'Name.Tag',
  Constant: 'Keyword.Pseudo Name.Attribute Name.Other Name.Property Name.Variable',
  Field: 'Name.Property',
  Declared: 'Name.Class Name.Entity',
  Hint: 'Name.Class',
  Key: 'Name Name.Tag String.Symbol',
  Object: 'Name Name.Other',
  Option: 'Name Name.Attribute',
  Parameter:
    'Comment.Multiline Comment.Single Name Name.Attribute Name.Builtin.Pseudo Name.Function Name.Label Name.Other Name.Variable',
  Property: 'Keyword.Pseudo Name.Attribute Name.Other Name.Variable',
  Scope: 'Name',
  Selector: 'Name.Class Name.Decorator Name.Namespace Punctuation',
  Value: 'Keyword.Constant Name.Variable',
  Special: 'Name.Builtin',

  // Keywords
  Control: 'Keyword.Reserved',
  Modifier: 'Keyword Keyword.Declaration Keyword.Type Name.Builtin',
  Named: 'Keyword.Type',
  Operator: 'Keyword Name.Function',
  Self: 'Keyword Name.Builtin Name.Variable',
  Storage: 'Keyword Keyword.Reserved Keyword.Type',
  Unit: 'Keyword.Type',

  // Operators and punctuation
  Access: 'Punctuation',
  Arrow: 'Name.Function Operator Punctuation',
  Bracket: 'Keyword Name Operator Punctuation',
  Dot: 'Operator',
  Embed: 'Punctuation',
  Separator: 'Operator',
  Spread: 'Punctuation',
  Tag: 'Comment.Multiline Comment.Single Operator Punctuation String.Doc',

  // Inside strings and comments
  Anchor: 'String.Regex',
  Escape: 'String.Backtick String.Double String.Regex String.Single',
  Group: 'String.Regex',
  Path: 'String.Double',
  Quantifier: 'String.Regex',
  Set: 'String.Regex',
  Type: 'Comment.Multiline Comment.Preproc Name.Builtin Operator.Word String.Doc',
};

/** Each finer type with its role, under which a theme styles it once for all languages: `Name.Parameter`. */
export const FINER_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries(ROLES).flatMap(([role, parents]) =>
    parents.split(' ').map((parent) => [`${parent}.${role}`, `${parent.split('.')[0]}.${role}`]),
  ),
);
