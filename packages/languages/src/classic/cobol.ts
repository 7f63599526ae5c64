import {
  defineLexer,
  groups,
  include,
  inherit,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  using,
} from '@fencelight/core';
import { blanks, illegal, letterOrDigit } from '../shared/patterns.js';
import { caseless } from './caseless.js';
import { analyseCobol, analyseCobolFree } from './clues.js';

const ENDED = `accept add call compute delete display divide evaluate if multiply perform read receive return rewrite
  search start string subtract unstring write`;
/** Divisions, sections and statements. */
const STRUCTURE = `${ENDED} ${ENDED.replace(/\w+/g, 'end-$&')} allocate alter cancel close configuration continue data
  division else end entry environment exit fd file file-control free generate go goback i-o-control id identification
  initialize initiate input-output inspect invoke linkage local-storage merge move open procedure program-id raise
  release report resume rollback run screen sd section set sort stop suppress terminate then unlock use working-storage`;
const CLAUSES = `access address advancing after all alphabet alphabetic alphabetic-lower alphabetic-upper alphanumeric
  alphanumeric-edited also alternate any are area areas as ascending assign at author auto background-color based before
  bell blank blink block bottom by call-convention character characters class class-id code code-set col collating column
  comma command-line commit common constant contains content control controls converting copy corr corresponding count crt
  currency cursor cycle date date-compiled date-written day day-of-week debugging decimal-point declaratives default
  delimited delimiter depending descending detail down duplicates dynamic end-exec end-of-page end-json end-xml eop erase
  error exception exec extend external factory filler final first footing for foreground-color forever from function
  function-id giving global group heading highlight i-o in index indexed inherits initial input installation interface
  interface-id into intrinsic invalid is json just justified key label last leading left length limit limits linage line
  lines lock method method-id mode multiple native negative next no number numeric numeric-edited object object-computer
  occurs of off omitted on optional order organization other output overflow override padding page paragraph plus pointer
  position positive proceed program raising random rd record recording records recursive redefines reel reference relative
  remainder remarks removal renames replace replacing repository reserve returning reverse-video reversed rewind right rounded same
  security select self sentence separate sequence sequential sharing sign size sort-merge source source-computer
  special-names standard status sum super symbolic sync synchronized table tallying test through thru time times to top
  trailing type typedef underline unit until up upon usage using value values varying when with xml`;
const WORDS = {
  'Keyword.Reserved': STRUCTURE,
  'Keyword.Pseudo': CLAUSES,
  'Keyword.Type': `binary binary-char binary-double binary-long binary-short comp comp-1 comp-2 comp-3 comp-4 comp-5 comp-x
    computational computational-1 computational-2 computational-3 computational-4 computational-5 float-long float-short
    national packed-decimal pic picture procedure-pointer program-pointer signed unsigned`,
  'Keyword.Constant': 'true false',
  'Name.Constant': 'high-value high-values low-value low-values null nulls quote quotes space spaces zero zeroes zeros',
  'Operator.Word': 'and equal equals greater less not or than',
};

const name = re`[${letterOrDigit}]+(?:-+[${letterOrDigit}]+)*`;
const nameEnd = re`(?![${letterOrDigit}-])`;

function freeStates(): States {
  const word = caseless(WORDS, {
    'pic picture': push('picture'),
    function: push('callee'),
    perform: push('performed'),
    'author date-compiled date-written installation remarks security': push('entry'),
  });
  const literal = (quote: string) => re`(?:[bghlnuxz]|[bn]x)?${quote}(?:[^${quote}\n]|${quote}${quote})*${quote}?`;
  return {
    root: [[/^\*.*/, 'Comment.Single'], include('code')],
    code: [
      blanks,
      [/\n/, 'Text.Whitespace'],
      [/\*>.*/, 'Comment.Single'],
      [/>>.*|\$(?:set|if|else|end)\b.*/, 'Comment.Preproc'],
      [literal('"'), 'String.Double'],
      [literal("'"), 'String.Single'],
      [re`(?:(?<![\w)])[+-])?\d*\.\d+(?:e[+-]?\d+)?${nameEnd}`, 'Number.Float'],
      [re`(?:(?<![\w)])[+-])?\d+${nameEnd}`, 'Number.Integer'],
      [re`${name}(?= +section *\.)`, word('Name.Variable.Call')],
      [name, word('Name.Variable')],
      [/[-+*/=<>&]/, 'Operator'],
      [/[().,;:]/, 'Punctuation'],
      // What embedded SQL and the names of host systems add.
      [/[|?!@#$%^]/, 'Text'],
      ...illegal,
    ],
    // A full stop or a comma is part of a picture unless a blank follows it.
    picture: [blanks, [/is(?= )/, 'Keyword.Pseudo'], [/(?:[^\s.,;]|[.,](?=\S))+/, 'Keyword.Type', pop], otherwise(pop)],
    callee: [blanks, [name, caseless({ 'Keyword.Pseudo': 'all' })('Name.Function'), pop], otherwise(pop)],
    // `PERFORM n TIMES` names a count, and no paragraph.
    performed: [
      blanks,
      [re`(?=${name}(?: +times\b| ?\())`, 'Text', pop],
      [name, caseless(WORDS)('Name.Variable.Call'), replace('through')],
      otherwise(pop),
    ],
    through: [[/ +(thru|through)(?= )/, groups('Keyword.Pseudo'), replace('performed')], otherwise(pop)],
    entry: [[/(\.)(.*)/, groups('Punctuation', 'Text'), pop], otherwise(pop)],
  };
}

export const cobolFree = defineLexer({
  name: 'COBOLFree',
  aliases: ['cobolfree'],
  aliasFilenames: ['*.cbl', '*.CBL'],
  ignoreCase: true,
  analyse: analyseCobolFree,
  states: freeStates,
});

/** Columns count only where a line plainly keeps to them, since documentation drops the margin or uses free form. */
function fixedStates(): States {
  const remark: Rule = [/^(?:[\w ]{6}[*/]| {0,5}\*).*/, 'Comment.Single'];
  return {
    root: [
      remark,
      // Columns 73 to 80 are ignored: on a numbered line, or on one that is as long as a card.
      [/^(\d{6}[ d-].{65})( {0,7}\S.{0,7})$/, groups(using('root'), 'Comment')],
      [/^([\d ]{6}[ d-].{65})(\w{8}|(?<= ).{7} )$/, groups(using('root'), 'Comment')],
      [re`^(?:(\d{6})| {6}) {1,4}(${name})(?=\. *$)`, groups('Comment', caseless(WORDS)('Name.Variable.Call'))],
      [/^(?:(\d{6})| {6})(d(?= )|-)/, groups('Comment', 'Comment.Preproc')],
      [/^(?:\d{6}|[a-z]{2}\d{4}|[a-z]{3}\d{3})(?![^\s\dd-])/, 'Comment'],
      [/^ +\*[-=*]{2}.*/, 'Comment.Single'],
      inherit,
    ],
  };
}

export const cobol = defineLexer({
  name: 'COBOL',
  aliases: ['cobol', 'cbl'],
  filenames: ['*.cob', '*.COB', '*.cpy', '*.CPY', '*.cbl', '*.CBL'],
  mimetypes: ['text/x-cobol'],
  extends: cobolFree,
  ignoreCase: true,
  analyse: analyseCobol,
  states: fixedStates,
});
