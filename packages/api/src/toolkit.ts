// The part of the public API that is the same whichever languages an entry carries.
export type {
  Action,
  Filter,
  FilterDefinition,
  FilterToken,
  Lexer,
  LexerDefinition,
  LexerSource,
  Match,
  Move,
  OptionDeclaration,
  OptionDeclarations,
  Options,
  Pattern,
  Rule,
  StandardTokenType,
  States,
  Token,
  TokenType,
} from '@fencelight/core';
export {
  anyCase,
  closing,
  defer,
  defineFilter,
  defineLexer,
  enterDeferred,
  getBoolOption,
  getChoiceOption,
  getIntOption,
  getListOption,
  groups,
  include,
  inherit,
  isTokenType,
  LimitError,
  NotFoundError,
  OptionError,
  oneOf,
  otherwise,
  pop,
  popMany,
  push,
  re,
  registerFilter,
  registerLexer,
  remember,
  replace,
  STANDARD_TYPES,
  tokenClass,
  using,
  when,
  words,
} from '@fencelight/core';
export type { BlockContext, Diagnostic, DiagnosticCode, LineContext, Settings } from '@fencelight/fence';
export { defaultExclude, FenceError } from '@fencelight/fence';
export type {
  Formatter,
  FormatterDefinition,
  FormatterInfo,
  StyledToken,
  StylesheetOptions,
} from '@fencelight/formatters';
export {
  defineFormatter,
  format,
  getAllFormatters,
  getFormatterByName,
  getFormatterForFilename,
  registerFormatter,
  stylesheet,
} from '@fencelight/formatters';
export type { Style, Theme, ThemeDefinition } from '@fencelight/themes';
export { defineTheme, getAllThemes, getThemeByName } from '@fencelight/themes';
export { type FilterInfo, getAllFilters, getFilterByName } from './functions/filters.js';
export type { LexerInfo } from './functions/lexers.js';
