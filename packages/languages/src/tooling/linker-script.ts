import { defineLexer, re, type States, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { stray, whitespace } from '../shared/patterns.js';
import { analyseLinkerScript } from './clues.js';

const WORDS = {
  Keyword: `AFTER AS_NEEDED ASSERT AT BEFORE CONSTRUCTORS COPY DSECT ENTRY EXCLUDE_FILE EXTERN FILL FLAGS GROUP HIDDEN
    INCLUDE INFO INPUT INSERT KEEP MEMORY NOCROSSREFS NOLOAD ONLY_IF_RO ONLY_IF_RW OUTPUT OUTPUT_ARCH OUTPUT_FORMAT
    OVERLAY PHDRS PROVIDE PROVIDE_HIDDEN READONLY REGION_ALIAS SEARCH_DIR SECTIONS STARTUP SUBALIGN TARGET VERSION`,
  'Keyword.Type': 'BYTE LONG QUAD SHORT SQUAD',
  'Name.Builtin': `ABSOLUTE ADDR ALIGN ALIGNOF BLOCK COMMON CONSTANT DEFINED LENGTH LOADADDR LOG2CEIL MAX MIN NEXT ORIGIN
    SEGMENT_START SIZEOF SIZEOF_HEADERS SORT SORT_BY_ALIGNMENT SORT_BY_INIT_PRIORITY SORT_BY_NAME SORT_NONE`,
};

/** The scripts of GNU ld. A file's name may stand bare, so no character is an error. */
function linkerScriptStates(): States {
  const name = /[a-zA-Z_][\w.$]*/;
  return {
    root: [
      whitespace,
      blockComment,
      // Many scripts go through C's preprocessor.
      slashComment,
      [/#[ \t]*(?:define|elif|else|endif|if|ifn?def|include|undef)\b(?:\\\n|.)*/, 'Comment.Preproc'],
      [/"[^"\n]*"?/, 'String.Double'],
      [/\/DISCARD\/|\.[a-zA-Z_][\w.*-]*/, 'Name.Label'],
      [/0[xX][\da-fA-F]+[KM]?/, 'Number.Hex'],
      [/\d+[kKmM]?/, 'Number.Integer'],
      [re`${name}(?= *[-+*/&|]?=[^=])`, words(WORDS, 'Name.Variable')],
      [re`${name}(?=\()`, words(WORDS, 'Name.Function')],
      [name, words(WORDS, 'Name')],
      // Where the next byte goes.
      [/\.(?![.\w])/, 'Name.Builtin.Pseudo'],
      [/\.+|[(){}[\],;:]/, 'Punctuation'],
      [/[-+*/%&|^~!<>=?]/, 'Operator'],
      stray,
    ],
  };
}

export const linkerScript = defineLexer({
  name: 'Linker script',
  aliases: ['linker-script', 'ld', 'lds', 'ldscript', 'linkerscript'],
  filenames: ['*.ld', '*.lds', '*.lds.S'],
  mimetypes: ['text/x-linker-script'],
  analyse: analyseLinkerScript,
  states: linkerScriptStates,
});
