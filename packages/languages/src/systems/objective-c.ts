import {
  defineLexer,
  groups,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type Words,
  words,
} from '@fencelight/core';
import { blanks, whitespace } from '../shared/patterns.js';
import { capitalized } from '../shared/types-first.js';
import {
  familyStates,
  type InParameters,
  name,
  nameEnd,
  type TypeOptions,
  typeOptions,
  vocabulary,
} from './c-family.js';
import { analyseObjectiveC } from './clues.js';
import { frameworkName } from './pieces.js';
import { comments } from './preprocessor.js';

const OWNERSHIP = `__autoreleasing __block __bridge __bridge_retained __bridge_transfer __strong __unsafe_unretained
  __weak`;
const QUALIFIERS = `nonnull nullable null_unspecified oneway _Nonnull _Nullable _Null_unspecified __contravariant
  __covariant __kindof __nonnull __nullable __unused`;

export const OBJECTIVE_WORDS = {
  Keyword: 'in',
  'Keyword.Operator': 'typeof',
  'Keyword.Modifier': OWNERSHIP,
  'Keyword.Type': 'BOOL Class IBAction IBOutlet IMP SEL id instancetype unichar',
  'Keyword.Pseudo': QUALIFIERS,
  'Name.Builtin': 'self super nil Nil YES NO _cmd',
};

/** What Objective-C adds to C, and to C++ alike: rules for `root`, and the states that they enter. */
export function objectiveParts(table: Words['table']): { rules: Rule[]; states: States } {
  const type: Rule = [/\(/, 'Punctuation', push('methodType')];
  const selectorPart = re`(?:${name}[ \t]*)?:`;
  const rules: Rule[] = [
    // Indentation is left for the rule that finds methods.
    [/\s*\n/, 'Text.Whitespace'],
    [/^[-+](?=[ \t]*(?:\(|\w+[:;\n]))/, 'Punctuation', push('method')],
    // An indented sign may also carry on a sum.
    [/^[ \t]+([-+])(?= ?\([\w *&<>,:]+\) ?\w+ ?[:;{\n])/, groups('Punctuation'), push('method')],
    [/@(?:interface|implementation|protocol|class)(?=[ \t])/, 'Keyword', push('classes')],
    [/(@property)[ \t]*(\()/, groups('Keyword', 'Punctuation'), push('property')],
    [/@(?=")/, 'String.Double'],
    [/@[a-z]\w*/, words({ Literal: '@true @false' }, 'Keyword')],
    [/@(?:YES\b|NO\b)?/, 'Literal'],
    // The last word of `[receiver message]`, and the parts of a selector that take an argument.
    [re`(?<=[\w\]"]) +(${name})(?=\])`, groups(words(table, 'Name.Function'))],
    [re`default${nameEnd}`, 'Keyword'],
    [re`${name}(?=:[^:])`, words({ 'Name.Builtin': 'self nil YES NO' }, 'Name.Label')],
    [re`${frameworkName}(?!\()`, 'Name.Builtin.Pseudo'],
  ];
  const states: States = {
    methodType: [
      whitespace,
      type,
      [/\)/, 'Punctuation', pop],
      // Objective-C++ is often fenced as Objective-C, so both read its types.
      [re`${name}(?=::)`, 'Name.Scope'],
      [/::/, 'Operator.Dot'],
      [frameworkName, 'Name.Builtin.Pseudo'],
      [capitalized, words(table, 'Name.Class')],
      [name, words(table, 'Name')],
      [/[*^&<>]/, 'Operator'],
      [/\d+/, 'Number.Integer'],
      [/[,[\]]/, 'Punctuation'],
      otherwise(pop),
    ],
    classes: [
      blanks,
      [re`(:)[ \t]*(${frameworkName})`, groups('Punctuation', 'Name.Builtin.Pseudo')],
      [name, 'Name.Class'],
      [/[:,]/, 'Punctuation'],
      [/(\()(\w*)(\))/, groups('Punctuation', 'Name.Label', 'Punctuation'), pop],
      otherwise(pop),
    ],
    property: [
      whitespace,
      [/(=)[ \t]*([\w:]+)/, groups('Operator', 'Name.Function')],
      [/\w+/, words({ 'Keyword.Pseudo': `${QUALIFIERS} null_resettable` }, 'Keyword')],
      [/,/, 'Punctuation'],
      otherwise(pop),
    ],
    method: [
      whitespace,
      type,
      [selectorPart, 'Name.Function', replace('selector', 'argument')],
      [name, 'Name.Function', pop],
      otherwise(pop),
    ],
    selector: [whitespace, ...comments, [selectorPart, 'Name.Function', push('argument')], otherwise(pop)],
    argument: [whitespace, type, [name, 'Name.Variable.Parameter', pop], otherwise(pop)],
  };
  return { rules, states };
}

/** A framework's class is the same among a function's parameters as anywhere else. */
export function frameworkParameters(): InParameters {
  const framework = [re`${frameworkName}(?= ?\*| \w)`, 'Name.Builtin.Pseudo'] as const;
  return {
    beforeParameter: [
      [...framework, replace('parameter')],
      [re`const(?= ${frameworkName})`, 'Keyword.Modifier'],
    ],
    inParameter: [framework],
  };
}

function objectiveCStates(options: TypeOptions): States {
  const table = vocabulary(options, OBJECTIVE_WORDS);
  const { rules, states } = objectiveParts(table);
  return {
    // Two words in a row are also a message and its receiver.
    ...familyStates(table, { rules, typeName: capitalized, infixes: 'in', ...frameworkParameters() }),
    ...states,
  };
}

export const objectiveC = defineLexer({
  name: 'Objective-C',
  aliases: ['objective-c', 'objectivec', 'obj-c', 'objc'],
  filenames: ['*.m', '*.h'],
  mimetypes: ['text/x-objective-c'],
  options: typeOptions,
  analyse: analyseObjectiveC,
  states: objectiveCStates,
});
