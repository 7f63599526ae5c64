import { defineLexer, groups, include, pop, push, re, replace, type States, words } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { blanks, identifier, stray } from '../shared/patterns.js';
import { analysePlantuml } from './clues.js';

const WORDS = {
  'Keyword.Declaration': `abstract actor agent annotation artifact binary boundary card circle class clock cloud collections
    component concise control database diamond entity enum exception file folder frame hexagon interface json label map
    metaclass namespace node object package participant partition person port portin portout protocol queue rectangle
    robust stack state stereotype storage struct together usecase`,
  Keyword: `across activate again allowmixing as autoactivate autonumber backward bottom box case create deactivate destroy
    detach direction else elseif end endfork endif endswitch endwhile extends fork hide if implements is kill left loop newpage not
    of on order over remove repeat restore right scale show skinparam split start stop switch then to top while`,
};
/** The rest of the line is a caption. */
const CAPTIONED = /alt|break|caption|critical|else|footer|group|header|loop|opt|par|return|title/;

function plantumlStates(): States {
  const line = /[-.=]+(?:\[[^\]\n]*\][-.=]*)?(?:(?:up|down|left|right|[udlr])[-.=]+)?/;
  return {
    root: [
      [/\n/, 'Text.Whitespace'],
      [/^[ \t]*('.*)/, groups('Comment.Single')],
      [between(/\/'/, /'\//), 'Comment.Multiline'],
      [/@(?:start|end)[a-z]+|![a-z_]+/, 'Comment.Preproc'],
      [/^[ \t]*(==.*==)[ \t]*$/, groups('Generic.Subheading')],
      [/^[ \t]*(:)([^;\n]*(?:\n[^;:\n]+)*)(;)/, groups('Punctuation', 'String', 'Punctuation')],
      [/^[ \t]*(:[^:\n]+:)/, groups('String')],
      [re`^[ \t]*(${CAPTIONED})(?= [^(])`, groups('Keyword'), push('caption')],
      [/^[ \t]*([hr]?note|legend|ref)\b/, groups('Keyword'), push('noteHead')],
      blanks,
      include('parts'),
    ],
    parts: [
      [/"[^"\n]*"?/, 'String.Double'],
      [/<<[^<>\n]+>>|\{(?:static|abstract|field|method)\}/, 'Name.Decorator'],
      [/#\w+(?![\w(])/, 'Name.Constant'],
      [/[$%]\w+/, 'Name.Variable'],
      [/\d+(?:\.\d+)?/, 'Number'],
      [re`(?:<[<|]?|[|}][|o]|[*ox])?${line}(?:[>|]?>|[|o][|{]|\*|[ox]\b)?|[+*~#]`, 'Operator'],
      [re`${identifier}(?=\()`, words(WORDS, 'Name.Function')],
      [identifier, words(WORDS, 'Name')],
      [/:/, 'Punctuation', push('caption')],
      [/[()[\]{},;<>|]/, 'Punctuation'],
      stray,
    ],
    caption: [[/\n/, 'Text.Whitespace', pop], blanks, [/\\n/, 'String.Escape'], [/[^\n\\]+|\\/, 'String']],
    // A note with no text on its first line runs to `end note`.
    noteHead: [
      [/\n/, 'Text.Whitespace', replace('note')],
      [/:/, 'Punctuation', replace('caption')],
      [/"[^"\n]*"?/, 'String.Double', pop],
      blanks,
      include('parts'),
    ],
    note: [
      [/^[ \t]*(end ?(?:[hr]?note|legend|ref))\b/, groups('Keyword'), pop],
      [/(?=@end)/, 'Text', pop],
      [/.+|\n/, 'String'],
    ],
  };
}

export const plantuml = defineLexer({
  name: 'PlantUML',
  aliases: ['plantuml', 'puml'],
  filenames: ['*.puml', '*.plantuml', '*.iuml'],
  mimetypes: ['text/x-plantuml'],
  analyse: analysePlantuml,
  states: plantumlStates,
});
