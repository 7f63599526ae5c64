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
  type States,
  words,
} from '@fencelight/core';
import { hashbang, nestedComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseSwift } from './clues.js';
import { declares, frameworkName, lineEnd, members, names, rawText } from './pieces.js';

const WORDS = {
  Keyword: `as async await break case catch continue default defer do else fallthrough for guard if in is repeat return
    switch throw try where while`,
  'Keyword.Declaration': `associatedtype class deinit enum extension fileprivate func import init internal let operator
    precedencegroup private protocol public static struct subscript typealias var`,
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

function swiftStates(): States {
  const { openers, states } = strings();
  const typeName = words({ 'Name.Builtin': TYPES, 'Keyword.Constant': 'Self' }, 'Name.Class');
  const capitalised = re`[A-Z][${letterOrDigit}]*`;
  return {
    ...states,
    root: [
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
      [re`@${identifier}`, 'Name.Decorator'],
      [re`\$[${letterOrDigit}]+`, 'Name.Variable'],
      ...names({}, /`[^`\n]+`/),
      ...members(MEMBERS),
      [re`(func) +([-+*/%&|^~!<>=?.]+)`, groups('Keyword.Declaration', 'Operator')],
      declares(/func/, 'Keyword.Declaration', 'Name.Function'),
      [re`(macro) (${identifier})(?=[(<])`, groups('Keyword.Declaration', 'Name.Function')],
      [/actor(?= [A-Z])/, 'Keyword.Declaration'],
      declares(/let|var/, 'Keyword.Declaration', words({ 'Keyword.Constant': '_ self' }, 'Name.Variable')),
      [frameworkName, 'Name.Builtin.Pseudo'],
      [capitalised, typeName],
      [/[gs]et(?=\s*[{}]| (?:[gs]et|async|throws)\b|\(\w+\) ?\{)|(?<=\()set(?=\) \w)/, 'Keyword.Reserved'],
      // Any keyword may label an argument.
      [re`${identifier}(?=:)`, words({ Keyword: 'default', 'Keyword.Constant': WORDS['Keyword.Constant'] }, 'Name')],
      [re`${identifier}(?= (?:in|else|as|is)\b)`, words(WORDS, 'Name')],
      [
        re`${identifier}(?= [\w@])`,
        words({ ...WORDS, 'Keyword.Reserved': `${WORDS['Keyword.Reserved']} ${MODIFIERS}` }, 'Name'),
      ],
      ...names(WORDS),
      [/\.\.[.<]|\?\?|!=/, 'Operator'],
      [/->|[()[\]{},;:.?\\]|(?<=[\w)\]])!/, 'Punctuation'],
      [/[-+*/%&|^~!<>=]/, 'Operator'],
      // Operators and names may be made of symbols beyond ASCII.
      [/[\p{Sm}\p{So}\p{M}†‡•·]|\u200d/u, 'Text'],
      ...illegal,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    regex: [[/\\[^]/, 'String.Regex'], [closing(/\/(#+)/, 1), 'String.Regex', pop], rawText('String.Regex')],
    condition: [
      blanks,
      [/\d[\d.]*/, 'Number'],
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
