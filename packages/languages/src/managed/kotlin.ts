import {
  defineLexer,
  groups,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { hashbang, nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, letterOrDigit, whitespace, wordEnd } from '../shared/patterns.js';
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
  typeDeclaration,
} from './common.js';

const WORDS = {
  Keyword:
    'as break catch continue do else finally for if in is object return super this throw try typealias typeof when while',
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

function kotlinStates(): States {
  const { openers, states } = strings();
  const name = re`${identifier}|\x60[^\x60\n]+\x60`;
  const word = (fallback: TokenType): Words => words(WORDS, fallback);
  return {
    root: [
      hashbang,
      [re`${indentation}([gs]et)(?=\(\w*\)[ \t]*[={]|$)`, groups('Keyword')],
      [re`${indentation}([A-Z]\w*)(?= \{)`, groups(word('Name.Function'))],
      whitespace,
      ...nestingComments,
      ...openers,
      character,
      ...numbers({ integerSuffix: /[uU]L?|L/, floatSuffix: /[fF]/, trailingDot: false }),
      [re`(\.\.)(${name})`, groups('Operator', word('Name'))],
      [re`(?<=\.)${name}`, 'Name.Attribute'],
      [re`(package|import)[ \t]+(${dotted(name)}(?:\.\*)?)`, groups('Keyword', 'Name.Namespace')],
      [/(?<=:)class\b/, 'Keyword.Pseudo'],
      [re`(object)[ \t]*(:)[ \t]*(${name})`, groups('Keyword', 'Punctuation', 'Name.Class')],
      [/(companion)[ \t]+(object)(?=[ \t]*[{:])/, groups('Keyword.Declaration', 'Keyword.Declaration')],
      typeDeclaration(/class|interface|object|typealias/, name),
      [re`(va[lr])[ \t]+(${name})(?![${letterOrDigit}.<])`, groups('Keyword.Declaration', 'Name.Variable')],
      [re`fun${wordEnd}`, 'Keyword.Declaration', push('function')],
      [re`(?<=\w)@${identifier}`, 'Name.Label'],
      [re`${identifier}@(?!\w)`, 'Name.Label'],
      [re`@(?:\w+:)?${dotted(identifier)}`, 'Name.Decorator'],
      // Modifiers and soft keywords are names anywhere else, as before an infix word.
      [re`${oneOf(MODIFIERS)}(?=[ \t]+(?:as|by|else|in|is|to|until|and|or|shl|shr)\b)`, 'Name'],
      [re`(private|protected|internal)[ \t]+(set)${wordEnd}`, groups('Keyword.Declaration', 'Keyword')],
      [re`${oneOf(MODIFIERS)}${beforeWord}`, 'Keyword.Declaration'],
      [/suspend(?= \()|(?:private|protected|public|internal|override)$/, 'Keyword.Declaration'],
      [re`(?:by|where)${beforeWord}`, 'Keyword'],
      [/(?<= )by$|constructor(?= ?\()|init(?= ?\{)|get(?=\(\) ?[={:])/, 'Keyword'],
      [re`${name}(?=\()`, word('Name.Function')],
      [re`${name}${beforeGenericCall}`, word('Name.Function')],
      [/[a-z]\w*(?= ?\{)/, word('Name.Function')],
      [name, word('Name')],
      [/::|\?[.:]|\.\.<?|[-+*/%&|<>=!?[\]]/, 'Operator'],
      [/[(){};:,.]/, 'Punctuation'],
      // The JVM allows `$` in a name, and `@[` starts a list of annotations.
      [/(?<=\w)\$|\$(?=\w)|@(?=\[)/, 'Text'],
      ...illegal,
    ],
    // Type parameters and a receiver may come before the name.
    function: [
      blanks,
      [/(?=interface\b)/, 'Text', pop],
      [re`${name}(?=[ \t]*\()`, 'Name.Function', pop],
      [/(?:reified|in|out)(?= )/, 'Keyword.Declaration'],
      [name, word('Name')],
      [/[<>?*]/, 'Operator'],
      [/[.,:]/, 'Punctuation'],
      otherwise(pop),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    ...states,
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
