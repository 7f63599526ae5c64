import {
  defineLexer,
  groups,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  using,
  words,
} from '@fencelight/core';
import { blanks, illegal } from '../shared/patterns.js';
import { analyseFortran, analyseFortranFixed } from './clues.js';

const KEYWORDS = `abstract allocatable allocate assign associate asynchronous backspace bind block call case class classof
  close codimension common concurrent contains contiguous continue critical cycle data deallocate default deferred
  dimension do elemental else elseif elsewhere end endassociate endblock enddo endenum endfile endforall endfunction
  endif endinterface endmodule endprogram endselect endsubroutine endtype endwhere entry enum enumeration enumerator
  equivalence error exit extends external final flush forall format function generic go to goto if implicit import impure
  in include inout inquire intent interface intrinsic lock module namelist non_overridable non_recursive none nopass
  nullify only open operator optional out parameter pass pause pointer print private procedure program protected public
  pure read recursive result return rewind save select sequence simple stop submodule subroutine sync target then type
  typeof unlock use value volatile where while write`;
const TYPES = `character complex double doubleprecision integer logical precision real c_bool c_char c_double c_float
  c_funptr c_int c_int32_t c_int64_t c_long c_ptr c_size_t`;
const INTRINSICS = `abs achar acos adjustl adjustr aimag aint all allocated anint any asin associated atan atan2 bit_size
  btest c_associated c_f_pointer c_funloc c_loc ceiling char cmplx command_argument_count conjg cos cosh count cpu_time
  cshift dabs date_and_time dble dcmplx dconjg digits dim dimag dot_product dsqrt eoshift epsilon erf exp findloc float
  floor get_command_argument huge iachar iand ibclr ibits ibset ichar ieor index int ior ishft kind lbound len len_trim
  log log10 matmul max maxloc maxval merge min minloc minval mod modulo move_alloc nint norm2 not null num_images pack
  present product random_number random_seed rank repeat reshape scan selected_int_kind selected_real_kind shape sign sin
  sinh size spread sqrt stat storage_size sum system_clock tan tanh this_image tiny transfer transpose trim ubound
  unpack verify`;

function fortranStates(isFixed: boolean): States {
  const name = /[a-z][\w$]*/;
  const word = (fallback: TokenType) =>
    words({ Keyword: KEYWORDS, 'Keyword.Type': TYPES, 'Name.Builtin': INTRINSICS }, fallback, { ignoreCase: true });
  const kind = /(?:_\w+)?/;
  // A literal goes on past its line only where that line is continued.
  const string = (quote: string, type: TokenType): Rule[] => [
    [re`${quote}`, type, pop],
    isFixed ? [/\n {5}([^\s0])/, groups('Generic.Strong')] : [/&[ \t]*\n\s*/, type],
    [/$/, type, pop],
    [/[\w ]+|[^]/, type],
  ];
  const columns: Rule[] = [
    [/^(?:[c*].*|d(?= ).*)/, 'Comment.Single'],
    // Columns 73 to 80 held a card's sequence number.
    [/^([ \d].{71})([\w ]{7}\d)$/, groups(using('root'), 'Comment.Single')],
    [/^ {5}([^\s0])/, groups('Generic.Strong')],
    [/^ {0,4}(\d{1,5})(?=\s)/, groups('Name.Label')],
  ];
  return {
    root: [
      [re`^[ \t]${isFixed ? '{0,4}' : '*'}(#(?:.*\\\n)*.*)`, groups('Comment.Preproc')],
      ...(isFixed ? columns : []),
      [/\n/, 'Text.Whitespace'],
      blanks,
      [/!.*/, 'Comment.Single'],
      [/"/, 'String.Double', push('double')],
      [/'/, 'String.Single', push('single')],
      [/b(?:'[01]+'|"[01]+")/, 'Number.Bin'],
      [/o(?:'[0-7]+'|"[0-7]+")/, 'Number.Oct'],
      [/z(?:'[\da-f]+'|"[\da-f]+")/, 'Number.Hex'],
      [re`\.(?:true|false|nil)\.${kind}`, 'Name.Builtin'],
      [/\.[a-z]+\./, 'Operator.Word'],
      // The dot in `1.eq.2` belongs to the operator.
      [/\d+(?=\.[a-z]+\.)/, 'Number.Integer'],
      [re`(?:(?:\d+\.\d*|\.\d+)(?:[edq][+-]?\d+)?|\d+[edq][+-]?\d+)${kind}`, 'Number.Float'],
      [re`\d+${kind}`, 'Number.Integer'],
      [
        re`(call)[ \t]+(${name})(?![\w$%])`,
        groups('Keyword', words({ 'Name.Builtin': INTRINSICS }, 'Name.Function', { ignoreCase: true })),
      ],
      [re`(subroutine|function|entry)[ \t]+(${name})`, groups('Keyword', 'Name.Function')],
      [/(?:type|class)[ \t]+is\b|select[ \t]+rank\b/, 'Keyword'],
      [re`(?<=%)${name}`, 'Name'],
      // No word is reserved: one that is assigned to, or has components, is a variable.
      [re`${name}(?=%|[ \t]*=[^=])`, words({ 'Name.Builtin': 'dim kind len stat' }, 'Name', { ignoreCase: true })],
      [re`${name}(?=\()`, word('Name.Function')],
      [name, word('Name')],
      [/::/, 'Keyword.Declaration'],
      [/[-+*/=<>?]/, 'Operator'],
      [/[()[\],:;%&.]/, 'Punctuation'],
      // The signs of preprocessors and of compilers' extensions.
      [/[$#@_{}\\]/, 'Text'],
      ...illegal,
    ],
    double: string('"', 'String.Double'),
    single: string("'", 'String.Single'),
  };
}

export const fortran = defineLexer({
  name: 'Fortran',
  aliases: ['fortran', 'f90', 'f95', 'f03', 'f08', 'f18', 'fortran-free-form'],
  filenames: ['*.f03', '*.f90', '*.F03', '*.F90', '*.f95', '*.F95', '*.f08', '*.F08'],
  mimetypes: ['text/x-fortran'],
  ignoreCase: true,
  options: {
    form: {
      type: 'choice',
      choices: ['free', 'fixed'],
      default: 'free',
      description: 'The source form: in `fixed`, the first six columns mark comments, labels and continuations.',
    },
  },
  analyse: analyseFortran,
  states: ({ form }) => fortranStates(form === 'fixed'),
});

export const fortranFixed = defineLexer({
  name: 'FortranFixed',
  aliases: ['fortranfixed', 'fortran-fixed-form', 'f77', 'f', 'for'],
  filenames: ['*.f', '*.F', '*.for', '*.f77'],
  ignoreCase: true,
  analyse: analyseFortranFixed,
  states: () => fortranStates(true),
});
