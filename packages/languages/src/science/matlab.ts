import {
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  using,
  words,
} from '@fencelight/core';
import { hashbang } from '../shared/comments.js';
import { blanks, illegal } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseMatlab, analyseOctave } from './clues.js';

const KEYWORDS = `break case catch classdef continue else elseif end for function global if otherwise parfor persistent
  return spmd switch try while`;
const OCTAVE_KEYWORDS = `do until unwind_protect unwind_protect_cleanup end_try_catch end_unwind_protect endclassdef
  endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endswitch endwhile`;
const BUILTINS = `Inf NaN abs accumarray acos addpath all angle ans any arrayfun asin assert atan atan2 axes axis bar
  bitand bitor bitshift bsxfun cat cd ceil cell cell2mat cellfun cellstr char chol circshift class clc clear clf close
  colorbar colormap complex cond conj contains contour conv cos cosh cross cumprod cumsum datestr datetime deal delete
  det diag diff dir disp dot double drawnow eig eps error eval exist exp eye false fclose feval fft fgetl fieldnames
  figure fileparts fill filter find fix fliplr flipud floor fopen format fprintf fread fullfile func2str fwrite gca gcf
  get grid histogram hold horzcat i ifft imag image imagesc imread imshow imwrite ind2sub inf input int16 int32 int64
  int8 interp1 intersect inv isa iscell iscellstr ischar isempty isequal isfield isfinite isinf islogical ismatrix
  ismember isnan isnumeric isreal isrow isscalar issparse isstruct isvector j kron legend length line linspace load log
  log10 log2 logical lower lu mat2str max mean median mesh meshgrid mfilename min mkdir mod nan nargin narginchk nargout
  ndims nnz norm num2cell num2str numel ones open pause permute pi plot plot3 polyfit polyval print prod qr rand randi
  randn randperm rank readmatrix readtable real regexp regexprep rem replace repmat reshape rmfield round save scatter
  set setdiff sign sin single sinh size sort sortrows sparse sprintf sqrt squeeze sscanf std str2double str2num strcat
  strcmp strcmpi strfind string strjoin strncmp strrep strsplit strtrim struct sub2ind subplot sum surf svd system table
  tan tanh text tic title toc trace tril triu true uint16 uint32 uint64 uint8 union unique upper var varargin varargout
  vertcat warning xlabel xlim ylabel ylim zeros zlabel`;

function matlabStates(isOctave: boolean): States {
  const name = /[a-zA-Z_]\w*/;
  const mark = isOctave ? '[%#]' : '%';
  const keywords = isOctave ? `${KEYWORDS} ${OCTAVE_KEYWORDS}` : KEYWORDS;
  const word = (fallback: TokenType) => words({ Keyword: keywords, 'Name.Builtin': BUILTINS }, fallback);
  // The markers of a block comment stand alone on their lines.
  const blockOpener: Rule = [re`^[ \t]*(${mark}\{)[ \t]*$`, groups('Comment.Multiline'), push('comment')];
  const comment: Rule = [re`${mark}.*`, 'Comment.Single'];
  const strings: Rule[] = [
    [/'[^'\n]*(?:''[^'\n]*)*'?/, 'String.Single'],
    [isOctave ? quoted('"') : /"[^"\n]*"?/, 'String.Double'],
  ];
  const continuation: Rule = [/(\.\.\.)[ \t]*(.*)\n?/, groups('Keyword', 'Comment.Single')];
  const statement = /(?:^|(?<=;))[ \t]*(?:(>>)[ \t]*)?/;
  const beforeAttributes = /(?=[ \t]*(?:$|%|\([ \t]*[A-Z]))/;
  const imaginary = '(?:[ijIJ]\\b)?';
  // Blanks separate values only in a row. Elsewhere an apostrophe after them transposes, if no operand comes next.
  const spacedTranspose: Rule = [
    /(?<=[\w)\]}'])[ \t]+(')(?=[ \t]*(?:[-+*/\\^)=~<>&|:;,%#']|\.[*/\\^.]|$))/,
    groups('Operator'),
  ];
  const anonymous: Rule = [/(@)[ \t]*(\([^()\n]*\))[ \t]+(?=')/, groups('Operator', using('expression'))];
  return {
    root: [
      hashbang,
      blockOpener,
      // These words open a block only where they stand alone or before attributes; elsewhere they are functions.
      [re`^[ \t]*(methods)${beforeAttributes}`, groups('Keyword')],
      [
        re`^[ \t]*(arguments|properties|events|enumeration)${beforeAttributes}`,
        groups('Keyword'),
        push('declarations'),
      ],
      [re`^[ \t]*(classdef)[ \t]+(${name})`, groups('Keyword.Storage', 'Name.Class')],
      [/^[ \t]*(function)\b/, groups('Keyword.Storage'), push('signature')],
      [/[ \t]*(case|switch|if|elseif|while)[ \t]+(?=')/, groups('Keyword')],
      [re`${statement}(${keywords.split(/\s+/).join('|')})\b`, groups('Operator', 'Keyword')],
      // In `hold on`, a name and a blank with no operator after it, the words are the command's arguments.
      [
        re`${statement}(${name})[ \t]+(?=[a-zA-Z']|-[a-zA-Z])`,
        groups('Operator', word('Name.Function')),
        push('command'),
      ],
      ...(isOctave ? [] : [[/^[ \t]*(!)(.*)/, groups('Operator', 'String.Other')] as const]),
      [/\n/, 'Text.Whitespace'],
      include('outsideRow'),
    ],
    outsideRow: [anonymous, spacedTranspose, include('expression')],
    parentheses: [
      [/\(/, 'Punctuation', push('parentheses')],
      [/\)/, 'Punctuation', pop],
      [/(?=[\n\]}])/, 'Text', pop],
      include('outsideRow'),
    ],
    expression: [
      blanks,
      comment,
      continuation,
      // Straight after a value, an apostrophe transposes it.
      [/(?<=[\w)\]}.'"])'/, 'Operator'],
      ...strings,
      [/0[xX][\da-fA-F]+(?:[us]\d+)?/, 'Number.Hex'],
      [/0[bB][01]+(?:[us]\d+)?/, 'Number.Bin'],
      [re`(?:\d+\.\d+|\d+\.(?![*/\\^'.])|(?<!\w)\.\d+|\d+(?=[eEdD]))(?:[eEdD][+-]?\d+)?${imaginary}`, 'Number.Float'],
      [re`\d+${imaginary}`, 'Number.Integer'],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [re`${name}(?=[ \t]?\()`, word('Name.Function')],
      [name, word('Name')],
      [/\.[*/\\^']|[-+*/=~!<>]=|[-+*/\\^<>&|~!@?]/, 'Operator'],
      [/[[{]/, 'Punctuation', push('row')],
      [/[()\]},;:.=]/, 'Punctuation'],
      // Output that is shown with the code gives sizes, as in `2×3`.
      [/×/, 'Text'],
      ...illegal,
    ],
    // In a matrix, a line that starts with two names is a row and no command.
    row: [
      [/[\]}]/, 'Punctuation', pop],
      [/\(/, 'Punctuation', push('parentheses')],
      [/\n(?=\n|end$|function\b|\w+ = )/, 'Text.Whitespace', pop],
      [/\n/, 'Text.Whitespace'],
      blockOpener,
      include('expression'),
    ],
    declarations: [
      [/^[ \t]*(end[a-z]*)(?=[ \t]*(?:[%#;]|$))/, groups('Keyword'), pop],
      [/\n/, 'Text.Whitespace'],
      blockOpener,
      include('expression'),
    ],
    signature: [
      blanks,
      continuation,
      [re`${name}(?=[ \t]*=)`, 'Name'],
      [/\[/, 'Punctuation', push('row')],
      [/=/, 'Punctuation'],
      [/[a-zA-Z_][\w.]*/, 'Name.Function', replace('afterName')],
      otherwise(pop),
    ],
    afterName: [blanks, [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [
      blanks,
      continuation,
      [name, word('Name.Parameter')],
      [/,/, 'Punctuation'],
      [/~/, 'Operator'],
      otherwise(pop),
    ],
    command: [blanks, comment, continuation, ...strings, [/[^\s'"%#,;]+/, 'String'], otherwise(pop)],
    comment: [blockOpener, [re`^[ \t]*${mark}\}[ \t]*$`, 'Comment.Multiline', pop], [/.+|\n/, 'Comment.Multiline']],
  };
}

export const matlab = defineLexer({
  name: 'Matlab',
  aliases: ['matlab'],
  filenames: ['*.m'],
  mimetypes: ['text/matlab'],
  analyse: analyseMatlab,
  states: () => matlabStates(false),
});

export const octave = defineLexer({
  name: 'Octave',
  aliases: ['octave'],
  filenames: ['.octaverc'],
  aliasFilenames: ['*.m'],
  mimetypes: ['text/octave'],
  analyse: analyseOctave,
  states: () => matlabStates(true),
});
