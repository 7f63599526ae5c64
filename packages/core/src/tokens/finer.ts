/**
 * The finer types: roles, each with the standard types that it may stand under. `Parameter` under `Name.Variable` is
 * the type `Name.Variable.Parameter`. docs/tokens.md says what each means.
 */
const ROLES = {
  // Names
  Argument: 'Name',
  Base: 'Name Name.Class Name.Constant',
  Call: 'Name.Attribute Name.Class Name.Function',
  Class: 'Name.Constant',
  Command: 'Name.Function',
  Component: 'Name.Tag',
  Constant: 'Keyword.Pseudo Name.Attribute Name.Other Name.Variable',
  Hint: 'Name.Class',
  Key: 'Name.Tag',
  Object: 'Name Name.Other',
  Option: 'Name',
  Parameter: 'Comment.Multiline Name Name.Attribute Name.Builtin.Pseudo Name.Other Name.Variable',
  Property: 'Keyword Name.Attribute Name.Other Name.Variable',
  Special: 'Name.Builtin',

  // Keywords
  Control: 'Keyword.Reserved',
  Modifier: 'Keyword Keyword.Declaration',
  Self: 'Keyword Name.Builtin Name.Variable',
  Storage: 'Keyword',
  Unit: 'Keyword.Type',

  // Operators and punctuation
  Access: 'Punctuation',
  Arrow: 'Operator Punctuation',
  Bracket: 'Operator',
  Dot: 'Operator',
  Tag: 'Comment.Multiline Punctuation String.Doc',

  // Inside strings and comments
  Anchor: 'String.Regex',
  Escape: 'String.Regex',
  Group: 'String.Regex',
  Path: 'String.Double',
  Quantifier: 'String.Regex',
  Set: 'String.Regex',
  Type: 'Comment.Multiline Comment.Preproc Name.Builtin String.Doc',
};

/** Each finer type with its role, under which a theme styles it once for all languages: `Name.Parameter`. */
export const FINER_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries(ROLES).flatMap(([role, parents]) =>
    parents.split(' ').map((parent) => [`${parent}.${role}`, `${parent.split('.')[0]}.${role}`]),
  ),
);
