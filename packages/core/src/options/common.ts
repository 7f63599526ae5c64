/** The options that every lexer takes. */
export const COMMON_OPTIONS = {
  stripnl: { type: 'boolean', default: true, description: 'Drop empty lines at the start and the end.' },
  stripall: { type: 'boolean', default: false, description: 'Drop all blank space at the start and the end.' },
  ensurenl: { type: 'boolean', default: true, description: 'End the text with a newline.' },
  tabsize: { type: 'integer', default: 0, min: 0, max: 64, description: 'Expand tabs to this width; 0 keeps them.' },
  encoding: { type: 'encoding', default: 'guess', description: 'How input given as bytes is decoded.' },
  filters: { type: 'filters', default: [], description: 'Filters to run on the tokens, in order.' },
  keywords: { type: 'list', default: [], description: 'More words to mark as keywords.' },
  types: { type: 'list', default: [], description: 'More words to mark as types.' },
  builtins: { type: 'list', default: [], description: 'More words to mark as built-in names.' },
} as const;

export type CommonOptions = typeof COMMON_OPTIONS;
