import { defineLexer, include, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseLean } from './clues.js';

const DEFINERS = 'abbrev axiom def lemma opaque theorem';
const TYPE_DEFINERS = 'class inductive structure';
const DECLARATIONS = `attribute declare_syntax_cat deriving elab elab_rules example extends infix infixl infixr initialize
  instance local macro macro_rules meta mutual noncomputable nonrec notation partial postfix prefix private protected
  public scoped set_option syntax universe universes unsafe variable variables`;
const KEYWORDS = `assume at begin break by calc catch continue decreasing_by do else finally for from fun have if in let match
  mut nomatch rec return show suffices termination_by then try unless where while with`;
const TACTICS = `apply assumption cases constructor contradiction decide exact exfalso funext grind induction intro intros
  obtain omega rcases refine rewrite rfl rintro rw simp simp_all simpa specialize subst trivial unfold`;

function leanStates(): States {
  // These three Greek letters are notation, and no part of a name.
  const letter = /(?![λΠΣ])[\p{L}_]/u;
  const name = re`${letter}(?:${letter}|[\p{N}'!?])*|«[^»\n]*»`;
  const table = {
    Keyword: KEYWORDS,
    'Keyword.Declaration': `${DEFINERS} ${TYPE_DEFINERS} ${DECLARATIONS}`,
    'Keyword.Namespace': 'end export hiding import namespace open renaming section',
    'Keyword.Type': 'Prop Sort Type',
    'Keyword.Constant': 'true false',
    'Generic.Error': 'admit sorry',
  };
  const moves = { [DEFINERS]: push('definition'), [TYPE_DEFINERS]: push('typeDefinition') };
  const qualified = re`${name}(?:\.${name})*`;
  return {
    root: [
      whitespace,
      [/--.*/, 'Comment.Single'],
      [/\/-[-!]/, 'String.Doc', push('docComment')],
      [/\/-/, 'Comment.Multiline', push('comment')],
      [/[smf]!"/, 'String.Double', push('interpolated')],
      [/r"[^"]*"?|r#"[^]*?(?:"#|(?![^]))/, 'String.Double'],
      [/"/, 'String.Double', push('string')],
      [/'(?:[^'\\\n]|\\(?:[xu][\da-fA-F]+|.))'/, 'String.Char'],
      [/(?<=\.)\d+/, 'Number.Integer'],
      ...numbers({ leadingDot: false, trailingDot: false }),
      [/#[a-z_]+|λ/, 'Keyword'],
      [/@\[[^\]\n]*\]/, 'Name.Decorator'],
      [re`\x60\x60?${qualified}`, 'String.Symbol'],
      [re`(?<=\.)${name}`, 'Name'],
      [name, words({ ...table, 'Name.Builtin': TACTICS }, 'Name', { moves })],
      [/[()[\]{}⟨⟩⦃⦄‹›,;.]/, 'Punctuation'],
      // Any sign can be made notation.
      [/[\p{S}\p{P}ΠΣ]/u, 'Operator'],
      stray,
    ],
    definition: [blanks, [qualified, 'Name.Function', pop], otherwise(pop)],
    typeDefinition: [blanks, [/inductive\b/, 'Keyword.Declaration'], [qualified, 'Name.Class', pop], otherwise(pop)],
    comment: nestedComment('comment', /\/-/, /-\//),
    docComment: nestedComment('docComment', /\/-/, /-\//, 'String.Doc'),
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape], multiline: true }),
    interpolated: stringBody(/"/, 'String.Double', {
      inside: [backslashEscape, [/\{/, 'String.Interpol', push('interpolation')]],
      multiline: true,
    }),
    interpolation: [[/\}/, 'String.Interpol', pop], include('braced')],
    braces: [[/\}/, 'Punctuation', pop], include('braced')],
    braced: [[/(?=\n)/, 'Text', pop], [/\{/, 'Punctuation', push('braces')], include('root')],
  };
}

export const lean = defineLexer({
  name: 'Lean',
  aliases: ['lean', 'lean4', 'lean3'],
  filenames: ['*.lean'],
  mimetypes: ['text/x-lean', 'text/x-lean4', 'text/x-lean3'],
  analyse: analyseLean,
  states: leanStates,
});
