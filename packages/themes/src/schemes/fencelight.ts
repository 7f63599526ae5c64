import type { ThemeDefinition } from '../theme.js';

type Palette = Record<
  | 'text'
  | 'muted'
  | 'keyword'
  | 'string'
  | 'constant'
  | 'call'
  | 'type'
  | 'tag'
  | 'member'
  | 'parameter'
  | 'added'
  | 'removed',
  string
>;

/** Errors look like any other text: in documentation they are mostly placeholders. */
function styles({
  text,
  muted,
  keyword,
  string,
  constant,
  call,
  type,
  tag,
  member,
  parameter,
  added,
  removed,
}: Palette): ThemeDefinition['styles'] {
  return {
    Comment: `italic ${muted}`,
    'Comment.Preproc': `noitalic ${keyword}`,
    'Comment.PreprocFile': `noitalic ${string}`,
    'Comment.Special': 'bold',
    Keyword: keyword,
    'Keyword.Constant': constant,
    'Keyword.Type': type,
    'Operator.Word': keyword,
    Operator: muted,
    Punctuation: muted,
    'Name.Attribute': call,
    'Name.Builtin': type,
    'Name.Builtin.Pseudo': tag,
    'Name.Class': type,
    'Name.Constant': constant,
    'Name.Decorator': constant,
    'Name.Entity': constant,
    'Name.Exception': type,
    'Name.Function': call,
    'Name.Label': constant,
    'Name.Namespace': type,
    'Name.Property': member,
    'Name.Tag': tag,
    'Name.Variable': tag,
    Literal: string,
    'Literal.Date': constant,
    Number: constant,
    'String.Affix': keyword,
    'String.Escape': constant,
    'String.Interpol': keyword,
    'String.Regex': type,
    'String.Symbol': constant,
    'Generic.Deleted': removed,
    'Generic.Emph': 'italic',
    'Generic.EmphStrong': 'bold italic',
    'Generic.Error': removed,
    'Generic.Heading': `bold ${call}`,
    'Generic.Inserted': added,
    'Generic.Output': muted,
    'Generic.Prompt': keyword,
    'Generic.Strong': `bold ${text}`,
    'Generic.Subheading': `bold ${keyword}`,
    'Generic.Traceback': removed,

    // Roles set a colour and no more, so that a stylesheet which colours their parents hides them wholly.
    'Comment.Tag': keyword,
    'Comment.Type': type,
    'Keyword.Bracket': muted,
    'Keyword.Call': call,
    'Keyword.Property': member,
    'Keyword.Self': tag,
    'Keyword.Unit': constant,
    'Name.Base': type,
    'Name.Builtin.Pseudo.Parameter': tag,
    'Name.Call': call,
    'Name.Operator': muted,
    'Name.Component': type,
    'Name.Key': call,
    'Name.Modifier': keyword,
    'Name.Option': parameter,
    'Name.Parameter': parameter,
    'Name.Scope': type,
    'Name.Self': tag,
    'Name.Special': keyword,
    'Name.Value': string,
    'Operator.Arrow': keyword,
    'Punctuation.Arrow': keyword,
    'Punctuation.Embed': keyword,
    'String.Anchor': keyword,
    'String.Class': type,
    'String.Group': muted,
    'String.Quantifier': keyword,
    'String.Set': constant,
    'String.Tag': keyword,
    'String.Type': type,
  };
}

export const fencelightLight = (): ThemeDefinition => ({
  name: 'fencelight-light',
  background: '#fafbfd',
  foreground: '#1f2637',
  muted: '#5a6478',
  styles: styles({
    text: '#1f2637',
    muted: '#5a6478',
    keyword: '#8030c8',
    string: '#1a6e38',
    constant: '#a44700',
    call: '#1a56c9',
    type: '#076a78',
    tag: '#b3235a',
    member: '#2d5689',
    parameter: '#7a5410',
    added: '#1a6e38',
    removed: '#b8232b',
  }),
});

export const fencelightDark = (): ThemeDefinition => ({
  name: 'fencelight-dark',
  background: '#151a26',
  foreground: '#dde3f0',
  muted: '#9ba6bd',
  styles: styles({
    text: '#dde3f0',
    muted: '#9ba6bd',
    keyword: '#cba2ff',
    string: '#9bd98f',
    constant: '#ffb37a',
    call: '#82b8ff',
    type: '#6fd8dc',
    tag: '#ff97b5',
    member: '#b0cdf5',
    parameter: '#ebcf9c',
    added: '#86dc96',
    removed: '#ff9492',
  }),
});
