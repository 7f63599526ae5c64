import {
  closing,
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
  words,
} from '@fencelight/core';
import { hashbang, nestedComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import {
  annotated,
  annotation,
  capitalised,
  lambdaParameters,
  lambdaStart,
  openAngle,
  parameterStates,
  typeStates,
} from '../shared/signatures.js';
import { stringBody } from '../shared/strings.js';
import { analyseSwift } from './clues.js';
import { frameworkName, lineEnd, names, rawText } from './pieces.js';

const WORDS = {
  Keyword: `as async await break case catch continue default defer do else fallthrough for guard if in is repeat return
    switch throw try where while`,
  'Keyword.Declaration': `associatedtype class deinit enum extension func import init let operator precedencegroup protocol
    struct subscript typealias var`,
  'Keyword.Declaration.Modifier': 'fileprivate internal private public static',
  'Keyword.Reserved': 'didSet inout nonisolated rethrows throws unowned willSet',
  'Keyword.Constant': 'true false nil self super _',
  'Name.Builtin.Pseudo': 'abs assert debugPrint dump fatalError max min precondition print stride swap zip',
};
/** Keywords before another word, and names anywhere else. */
const MODIFIERS = `any borrowing consume consuming convenience discard distributed dynamic each final indirect infix
  isolated lazy mutating nonmutating open optional override package postfix prefix required sending some weak`;
const TYPES = `Any AnyClass AnyHashable AnyObject Array Bool CaseIterable Character Codable Collection Comparable CustomStringConvertible
  Decodable Dictionary Double Encodable Equatable Error Float Hashable Identifiable Int Int8 Int16 Int32 Int64 Never
  Optional Range RawRepresentable Result Sendable Sequence Set String Substring Task UInt UInt8 UInt16 UInt32 UInt64 Void`;
const MEMBERS = {
  'Keyword.Declaration': 'init',
  'Keyword.Constant': 'self',
  'Keyword.Reserved': 'Type Protocol',
  'Name.Builtin.Pseudo': 'contains count filter first indices isEmpty last map max min reduce sort sorted split',
};

/** Each kind of string has an extended form, in which escapes and the end repeat the `#` of the opener. */
function strings(): { openers: Rule[]; states: States } {
  const escaped = /u\{[\da-fA-F]*\}|[^]/;
  const inside: Rule[] = [
    [/\\\(/, 'String.Interpol', push('interpolation')],
    [re`\\${escaped}`, 'String.Escape'],
  ];
  const extended = (quote: string, ...end: Rule[]): Rule[] => [
    [closing(re`${quote}(#+)`, 1), 'String.Double', pop],
    [closing(/\\(#+)\(/, 1), 'String.Interpol', push('interpolation')],
    [closing(re`\\(#+)(?!#)${escaped}`, 1), 'String.Escape'],
    ...end,
    [/[\w ]+|[^]/, 'String.Double'],
  ];
  return {
    openers: [
      // Text after `#"""` on its line means a one-line string that starts with quotes.
      [/(#+)"""(?=[ \t]*$)/, 'String.Double', remember('extended lines', 1)],
      [/(#+)"/, 'String.Double', remember('extended', 1)],
      [/"""/, 'String.Double', push('lines')],
      [/"/, 'String.Double', push('string')],
    ],
    states: {
      string: stringBody(/"/, 'String.Double', { inside }),
      lines: stringBody(/"""/, 'String.Double', { inside, multiline: true }),
      extended: extended('"', lineEnd),
      'extended lines': extended('"""'),
      interpolation: [[/\)/, 'String.Interpol', pop], include('parentheses')],
      parentheses: [[/\)/, 'Punctuation', pop], [/\(/, 'Punctuation', push('parentheses')], include('root')],
    },
  };
}

const typeWord = re`_*${capitalised}`;
const KNOWN_TYPES = { 'Name.Builtin': TYPES, 'Keyword.Constant': 'Self' };
const typeName = words(KNOWN_TYPES, 'Name.Class.Hint');
const attribute: Rule = [re`@${identifier}`, 'Name.Decorator'];
/** Any keyword may label an argument. */
const label = words({ Keyword: 'default', 'Keyword.Constant': WORDS['Keyword.Constant'] }, 'Name.Parameter');
/** The label that callers write, and the name that the body uses. */
const labelledParameter: Rule = [
  re`(${identifier})[ \t]+(${identifier})(?=[ \t]*:)`,
  groups(label, 'Name.Variable.Parameter'),
];

function signatures(): States {
  return {
    ...typeStates({
      name: [typeWord, typeName],
      prefixes: [
        attribute,
        [/(?:any|borrowing|consuming|each|inout|isolated|sending|some)(?= )/, 'Keyword.Reserved'],
        [/(?<=\.)(?:Type|Protocol)\b/, 'Keyword.Reserved'],
      ],
      suffixes: [
        [/[?!](?!=)|\.\.\./, 'Punctuation'],
        [/[ \t]*(async|throws)\b/, groups(words(WORDS, 'Keyword'))],
      ],
      joiners: [
        [/->/, 'Punctuation.Arrow'],
        [/&(?!&)/, 'Operator'],
      ],
      inBrackets: [slashComment, labelledParameter, [/[a-z_]\w*(?=:)/, label]],
    }),
    ...parameterStates([labelledParameter, [annotated(), label], annotation]),
    class: [
      blanks,
      openAngle,
      [re`(\.)(${identifier})`, groups('Punctuation', 'Name.Class')],
      [/:/, 'Punctuation', replace('supertypes')],
      [/=/, 'Operator', replace('type')],
      otherwise(pop),
    ],
    supertypes: [
      blanks,
      attribute,
      [typeWord, words(KNOWN_TYPES, 'Name.Class.Base')],
      [/(,)(\s*)/, groups('Punctuation', 'Text.Whitespace')],
      [/\./, 'Punctuation'],
      openAngle,
      otherwise(pop),
    ],
    variable: [[/[ \t]*(:)/, groups('Punctuation'), replace('type')], otherwise(pop)],
    lambda: [
      [/in\b/, 'Keyword', pop],
      ...lambdaParameters(words({ 'Keyword.Constant': '_' }, 'Name.Variable.Parameter')),
    ],
  };
}

function swiftStates(): States {
  const { openers, states } = strings();
  return {
    ...states,
    ...signatures(),
    root: [
      lambdaStart('{\\]', /(?<=[ )])(?:in\b|->)/),
      whitespace,
      hashbang,
      slashComment,
      [/\/\*/, 'Comment.Multiline', push('comment')],
      ...openers,
      [/(#+)\//, 'String.Regex', remember('regex', 1)],
      // Division has blanks on both sides or on neither. A bare regex has none just inside its slashes.
      [/(?<![^\s([{,:=])\/(?:[^\s/\\),=]|=[^\s/]|\\.)(?:[^/\\\n]|\\.)*(?<!\s)\//, 'String.Regex'],
      [/(?<=[\w)\]?!])(\.)(\d+)/, groups('Punctuation', 'Number.Integer')],
      ...numbers({ leadingDot: false, trailingDot: false }),
      // The ends of an editor placeholder.
      [/<#(?=\w)|#>/, 'Punctuation'],
      [/#(?:if|elseif|else|endif)\b/, 'Comment.Preproc', push('condition')],
      [/#(?:un)?available(?=\()/, 'Keyword.Pseudo', push('platforms')],
      [
        re`#+${identifier}?`,
        words(
          {
            'Keyword.Pseudo': '#available #unavailable #selector #keyPath',
            'Keyword.Constant': '#file #fileID #filePath #function #line #column',
          },
          'Name.Function.Magic',
        ),
      ],
      attribute,
      [re`\$[${letterOrDigit}]+`, 'Name.Variable'],
      ...names({}, /`[^`\n]+`/),
      [re`(?<=\.)${typeWord}(?=\()`, 'Name.Class.Call'],
      [re`(?<=\.)${typeWord}`, words(MEMBERS, 'Name.Class.Hint')],
      [re`(?<=\.)${identifier}(?=\()`, words(MEMBERS, 'Name.Function.Call')],
      [re`(?<=\.)${identifier}`, words(MEMBERS, 'Name.Property')],
      [re`(func) +([-+*/%&|^~!<>=?.]+)`, groups('Keyword.Declaration', 'Operator'), push('signature')],
      [re`(func)[ \t]+(${identifier})`, groups('Keyword.Declaration', 'Name.Function'), push('signature')],
      [re`(macro) (${identifier})(?=[(<])`, groups('Keyword.Declaration', 'Name.Function'), push('signature')],
      [/(init)([?!])(?= ?[(<])/, groups('Keyword.Declaration', 'Punctuation.Failable'), push('signature')],
      [/(?:init|subscript)(?= ?[(<])/, 'Keyword.Declaration', push('signature')],
      [
        re`(actor|associatedtype|class|enum|extension|protocol|struct|typealias)[ \t]+(${typeWord})`,
        groups('Keyword.Declaration', words(KNOWN_TYPES, 'Name.Class')),
        push('class'),
      ],
      [
        re`(let|var)[ \t]+(${identifier})`,
        groups('Keyword.Declaration', words({ 'Keyword.Constant': '_ self' }, 'Name.Variable')),
        push('variable'),
      ],
      [re`(import)[ \t]+(${typeWord})`, groups('Keyword.Declaration', 'Name.Class')],
      [/(as)([?!])(?= )/, groups('Keyword', 'Punctuation.Cast'), push('type')],
      [/(?:as|is)(?= )/, 'Keyword', push('type')],
      [frameworkName, 'Name.Builtin.Pseudo'],
      [re`${typeWord}(?=\()`, words(KNOWN_TYPES, 'Name.Class.Call')],
      [re`${typeWord}(?=<)`, typeName, push('afterType')],
      [typeWord, typeName],
      [/[gs]et(?=\s*[{}]| (?:[gs]et|async|throws)\b|\(\w+\) ?\{)|(?<=\()set(?=\) \w)/, 'Keyword.Reserved'],
      // A `case` ends in a colon too, and a label stands before a loop.
      [re`${identifier}(?=:(?: (?:for|while|repeat) ))`, 'Name.Label'],
      [re`(case)[ \t]+(${identifier})(?=:)`, groups('Keyword', words(WORDS, 'Name'))],
      [re`${identifier}(?=:)`, label],
      [re`${identifier}(?= (?:in|else|as|is)\b)`, words(WORDS, 'Name')],
      [
        re`${identifier}(?= [\w@])`,
        words({ ...WORDS, 'Keyword.Reserved': `${WORDS['Keyword.Reserved']} ${MODIFIERS}` }, 'Name'),
      ],
      [re`${identifier}(?=\()`, words(WORDS, 'Name.Function.Call')],
      [identifier, words(WORDS, 'Name')],
      // The end of a range follows a dot, but is no member.
      [re`(\.\.\.)([a-z_]\w*)(?![\w(])`, groups('Operator', words(WORDS, 'Name'))],
      [/\.\.[.<]|\?\?|!=/, 'Operator'],
      [/->/, 'Punctuation.Arrow', push('type')],
      [/[()[\]{},;:.?\\]|(?<=[\w)\]])!/, 'Punctuation'],
      [/[-+*/%&|^~!<>=]/, 'Operator'],
      // Operators and names may be made of symbols beyond ASCII.
      [re`[\p{Sm}\p{So}\p{M}†‡•·]|\u200d`, 'Text'],
      ...illegal,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    regex: [[/\\[^]/, 'String.Regex'], [closing(/\/(#+)/, 1), 'String.Regex', pop], rawText('String.Regex')],
    platforms: [[/\)/, 'Punctuation', pop], [/\*/, 'Operator'], include('condition')],
    condition: [
      blanks,
      // A version may have three parts.
      [/\d+(?:\.\d+)+/, 'Number.Float'],
      [/\d+/, 'Number.Integer'],
      [/\w+/, 'Comment.Preproc'],
      [/[(),.:]/, 'Punctuation'],
      [/[&|!<>=]/, 'Operator'],
      otherwise(pop),
    ],
  };
}

export const swift = defineLexer({
  name: 'Swift',
  aliases: ['swift', 'swifttest'],
  filenames: ['*.swift'],
  mimetypes: ['text/x-swift'],
  analyse: analyseSwift,
  states: swiftStates,
});
