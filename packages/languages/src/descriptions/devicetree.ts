import { defineLexer, groups, include, otherwise, pop, push, type States } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseDevicetree } from './clues.js';

function devicetreeStates(): States {
  return {
    root: [
      include('anywhere'),
      [/([a-zA-Z_]\w*)(:)/, groups('Name.Label', 'Punctuation')],
      [/([\w,.+-]+|\/)(?:(@)([\w,.+-]+))?(?=\s*\{)/, groups('Name.Function', 'Operator', 'Number.Hex')],
      [/[A-Z_][A-Z\d_]*(?=\()/, 'Name.Function', push('value')],
      [/[\w#?][\w,.+?#@-]*/, 'Name.Attribute'],
      [/=|(?=[<"])/, 'Operator', push('value')],
      [/[{};]/, 'Punctuation'],
      ...illegal,
    ],
    anywhere: [
      whitespace,
      slashComment,
      blockComment,
      // Sources go through C's preprocessor, but `#address-cells` is a property.
      [/(#include)[ \t]*(<[^<>\n]*>|"[^"\n]*")/, groups('Comment.Preproc', 'Comment.PreprocFile')],
      [/#[ \t]*(?:define|undef|if|ifn?def|elif|else|endif|error|pragma)(?![\w-])(?:\\\n|.)*/, 'Comment.Preproc'],
      [/(\/include\/)[ \t]*("[^"\n]*")/, groups('Comment.Preproc', 'Comment.PreprocFile')],
      [/\/(?:memreserve|incbin)\//, 'Keyword', push('value')],
      [/\/(?:dts-v1|plugin|bits|delete-node|delete-property|omit-if-no-ref)\//, 'Keyword'],
      [/&(?:[a-zA-Z_]\w*|\{[^{}\n]*\})/, 'Name.Variable'],
    ],
    value: [
      [/(?=[;{}])/, 'Text', pop],
      include('anywhere'),
      [quoted('"'), 'String.Double'],
      [/'(?:\\\w+|\\?.)'/, 'String.Char'],
      [/\[/, 'Punctuation', push('bytes')],
      ...numbers({ separator: '', integerSuffix: /[uUlL]+/, zeroOctal: true }),
      [/\w+(?=\()/, 'Name.Function'],
      [/\w+/, 'Name.Constant'],
      [/<<|>>|[-+*/%&|^~!=?:]/, 'Operator'],
      [/[<>(),\]]/, 'Punctuation'],
      ...illegal,
    ],
    bytes: [include('anywhere'), [/[\da-fA-F]+/, 'Number.Hex'], otherwise(pop)],
  };
}

export const devicetree = defineLexer({
  name: 'Devicetree',
  aliases: ['devicetree', 'dts', 'dtsi'],
  filenames: ['*.dts', '*.dtsi', '*.dtso'],
  mimetypes: ['text/x-devicetree'],
  analyse: analyseDevicetree,
  states: devicetreeStates,
});
