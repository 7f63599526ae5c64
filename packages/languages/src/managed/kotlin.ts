import {
  defineLexer,
  groups,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { hashbang, nestedComment } from '../shared/comments.js';
import { docComment, nestingDocCommentStates } from '../shared/doc-comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, letterOrDigit, whitespace, wordEnd } from '../shared/patterns.js';
import {
  allCapitals,
  annotated,
  annotation,
  capitalised,
  lambdaParameters,
  lambdaStart,
  openAngle,
  parameterStates,
  typeStates,
} from '../shared/signatures.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseKotlin } from './clues.js';
import {
  beforeGenericCall,
  beforeWord,
  character,
  dotted,
  indentation,
  nestingComments,
  templateStates,
  templates,
} from './common.js';

const WORDS = {
  Keyword: 'as break catch continue do else finally for if in is object return throw try typealias typeof when while',
  'Keyword.Self': 'super this',
  'Keyword.Declaration': 'class fun interface val var',
  'Keyword.Constant': 'true false null',
  'Keyword.Type': 'Any Boolean Byte Char Double Float Int Long Nothing Short String UByte UInt ULong UShort Unit',
  'Name.Builtin': 'it',
} satisfies Words['table'];
const MODIFIERS = `abstract actual annotation companion const crossinline data enum expect external final infix inline
  inner internal lateinit noinline open operator out override private protected public reified sealed suspend tailrec
  value vararg`;
/** How many dollars may stand before a string, to say how many start a template in it. */
const DOLLARS = [4, 3, 2, 1];

function strings(): { openers: Rule[]; states: States } {
  const openers: Rule[] = [];
  const states: States = {};
  for (const dollars of DOLLARS) {
    const prefix = dollars === 1 ? '\\$?' : '\\$'.repeat(dollars);
    const inside = templates(dollars);
    openers.push(
      [re`${prefix}"""`, 'String', push(`raw${dollars}`)],
      [re`${prefix}"`, 'String', push(`string${dollars}`)],
    );
    // A raw string may end in quotes of its own.
    states[`raw${dollars}`] = stringBody(/"{3,}/, 'String', { inside, multiline: true });
    states[`string${dollars}`] = stringBody(/"/, 'String', { inside: [backslashEscape, ...inside] });
  }
  return { openers, states };
}

const name = re`${identifier}|\x60[^\x60\n]+\x60`;
const word = (fallback: TokenType): Words => words(WORDS, fallback);
const decorator: Rule = [re`@(?:\w+:)?${dotted(identifier)}`, 'Name.Decorator'];

function signatures(): States {
  return {
    ...typeStates({
      name: [capitalised, word('Name.Class')],
      prefixes: [
        decorator,
        [/(?:in|out|reified|suspend)(?= )/, 'Keyword.Declaration.Modifier'],
        [/(?<=\.)([a-z]\w*)(\.)/, groups('Name.Attribute', 'Punctuation')],
        [/([a-z]\w*)(\.)/, groups('Name.Namespace', 'Punctuation')],
      ],
      suffixes: [
        [/\?(?!:)/, 'Operator'],
        // Only after brackets is an arrow part of the type: `is A -> b` is a branch.
        [/(?<=\))[ \t]*(->)/, groups('Operator'), push('type')],
        // A function type with a receiver.
        [/\.\(/, 'Punctuation', push('types')],
      ],
      joiners: [[/(?<=[) ])&(?= )/, 'Operator']],
      inBrackets: [...nestingComments, [/[a-z]\w*(?=:)/, 'Name.Parameter'], [/->|\*/, 'Operator']],
      square: 'Operator',
    }),
    ...parameterStates(
      [
        [re`(va[lr])[ \t]+(${name})`, groups('Keyword.Declaration', 'Name.Variable.Parameter')],
        [annotated(name), 'Name.Parameter'],
      ],
      'Operator',
    ),
    // Type parameters and a receiver may come before the name.
    function: [
      blanks,
      [/(?=interface\b)/, 'Text', pop],
      [re`${name}(?=[ \t]*\()`, 'Name.Function', replace('signature')],
      [re`${name}(?=[.<?])`, word('Name.Class')],
      [/[.]/, 'Punctuation'],
      [/\?/, 'Operator'],
      openAngle,
      [/\(/, 'Punctuation', replace('parameters')],
      otherwise(pop),
    ],
    class: [
      blanks,
      openAngle,
      decorator,
      [/(?:private|protected|public|internal)(?= )/, 'Keyword.Declaration.Modifier'],
      [/constructor\b/, 'Keyword'],
      [/\(/, 'Punctuation', push('parameters')],
      [/(:)(\s*)/, groups('Punctuation', 'Text.Whitespace'), replace('supertypes', 'type')],
      [/=/, 'Operator', replace('type')],
      otherwise(pop),
    ],
    supertypes: [
      blanks,
      [/(,)(\s*)/, groups('Punctuation', 'Text.Whitespace'), push('type')],
      [/\(/, 'Punctuation', push('nested')],
      otherwise(pop),
    ],
    lambda: lambdaParameters(
      words({ Keyword: 'else', 'Keyword.Constant': WORDS['Keyword.Constant'] }, 'Name.Parameter'),
    ),
  };
}

function kotlinStates(): States {
  const { openers, states } = strings();
  return {
    root: [
      hashbang,
      [re`${indentation}([gs]et)(?=\(\w*\)[ \t]*[={]|$)`, groups('Keyword')],
      [re`${indentation}([A-Z]\w*)(?= \{)`, groups(word('Name.Function'))],
      lambdaStart('{', /->/),
      whitespace,
      docComment,
      ...nestingComments,
      ...openers,
      character,
      ...numbers({ integerSuffix: /[uU]L?|L/, floatSuffix: /[fF]/, trailingDot: false }),
      [re`(\.\.)(${name})`, groups('Operator', word('Name'))],
      [re`(?<=\.)${name}${beforeGenericCall}`, 'Name.Attribute.Call', push('afterType')],
      [re`(?<=\.)${name}(?=\()`, 'Name.Attribute.Call'],
      [/(?<=\.)[a-z]\w*(?= ?\{|<[A-Z])/, 'Name.Attribute.Call', push('afterType')],
      [re`(?<=\.)${name}`, 'Name.Attribute'],
      [re`(package|import)[ \t]+(${dotted(name)}(?:\.\*)?)`, groups('Keyword', 'Name.Namespace')],
      [/(?<=:)class\b/, 'Keyword.Pseudo'],
      [/object(?=[ \t]*:)/, 'Keyword', push('class')],
      [
        /(companion)[ \t]+(object)(?=[ \t]*[{:])/,
        groups('Keyword.Declaration.Modifier', 'Keyword.Declaration'),
        push('class'),
      ],
      [
        re`(class|interface|object|typealias)[ \t]+(${name})`,
        groups('Keyword.Declaration', 'Name.Class'),
        push('class'),
      ],
      [re`(va[lr])[ \t]+(${name})(?![${letterOrDigit}.<])`, groups('Keyword.Declaration', 'Name.Variable')],
      [re`fun${wordEnd}`, 'Keyword.Declaration', push('function')],
      [re`(?<=\w)@${identifier}`, 'Name.Label'],
      [re`${identifier}@(?!\w)`, 'Name.Label'],
      decorator,
      // Modifiers and soft keywords are names anywhere else, as before an infix word.
      [re`${oneOf(MODIFIERS)}(?=[ \t]+(?:as|by|else|in|is|to|until|and|or|shl|shr)\b)`, 'Name'],
      [re`(private|protected|internal)[ \t]+(set)${wordEnd}`, groups('Keyword.Declaration.Modifier', 'Keyword')],
      [re`${oneOf(MODIFIERS)}${beforeWord}`, 'Keyword.Declaration.Modifier'],
      [/suspend(?= \()|(?:private|protected|public|internal|override)$/, 'Keyword.Declaration.Modifier'],
      [re`(?:by|where)${beforeWord}`, 'Keyword'],
      [/constructor(?= ?\()/, 'Keyword', push('signature')],
      [/(?:as\??|is)(?= )/, 'Keyword', push('type')],
      [/(?<= )by$|init(?= ?\{)|get(?=\(\) ?[={:])/, 'Keyword'],
      [re`${name}(?=\()`, word('Name.Function')],
      [re`${name}${beforeGenericCall}`, word('Name.Function'), push('afterType')],
      [/[a-z]\w*(?= ?\{|<[A-Z])/, word('Name.Function'), push('afterType')],
      [re`${capitalised}(?=<)`, word('Name.Class'), push('afterType')],
      [allCapitals, 'Name.Constant'],
      // Those of a lambda or a `catch`.
      [/[a-z_]\w*(?=: )/, word('Name.Parameter')],
      [name, word('Name')],
      [/::|\?[.:]|\.\.<?|[-+*/%&|<>=!?[\]]/, 'Operator'],
      annotation,
      [/[(){};,.]/, 'Punctuation'],
      // The JVM allows `$` in a name, and `@[` starts a list of annotations.
      [/(?<=\w)\$|\$(?=\w)|@(?=\[)/, 'Text'],
      ...illegal,
    ],
    ...signatures(),
    comment: nestedComment('comment', /\/\*/, /\*\//),
    ...states,
    ...nestingDocCommentStates(),
    ...templateStates(),
  };
}

export const kotlin = defineLexer({
  name: 'Kotlin',
  aliases: ['kotlin', 'kt', 'kts'],
  filenames: ['*.kt', '*.kts'],
  mimetypes: ['text/x-kotlin'],
  analyse: analyseKotlin,
  states: kotlinStates,
});
