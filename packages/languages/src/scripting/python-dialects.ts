import { defineLexer, groups, inherit, otherwise, pop, push, re, replace, type States, words } from '@fencelight/core';
import { blanks, identifier } from '../shared/patterns.js';
import { keywords } from '../shared/types-first.js';
import { analyseCython, analyseStarlark } from './clues.js';
import { python } from './python.js';

const C_TYPES = 'bint char double long Py_ssize_t Py_UCS4 short signed size_t ssize_t unsigned void';
const DECLARATION_WORDS = {
  Keyword: 'api const extern from inline namespace packed public readonly volatile',
  'Keyword.Type': `${C_TYPES} bytes complex dict float int list object str tuple`,
};

function cythonStates(): States {
  const beforeName = /(?=(?:\[[^\]\n]*\])? *[*&]+ *[a-zA-Z_(]|(?:\[[^\]\n]*\])? +[a-zA-Z_])/;
  const type = words(DECLARATION_WORDS, 'Name.Class');
  return {
    root: [
      [keywords('cdef cpdef ctypedef'), 'Keyword.Storage', push('declaration')],
      [/(from) +([\w.]+) +(cimport)\b/, groups('Keyword.Namespace', 'Name.Namespace', 'Keyword.Namespace')],
      [keywords('cimport'), 'Keyword.Namespace', push('modules')],
      [/include(?= ["'])/, 'Keyword.Namespace'],
      [/(?:DEF|IF|ELIF)(?= \w)|ELSE(?=:)/, 'Comment.Preproc'],
      inherit,
    ],
    declaration: [
      blanks,
      [keywords('class cppclass enum fused struct union'), 'Keyword.Storage', replace('class')],
      [keywords('extern from nogil'), 'Keyword'],
      [re`${identifier}(?=\()`, 'Name.Function', replace('signature')],
      [re`${identifier}(?=\.)`, 'Name'],
      [re`${identifier}${beforeName}`, type],
      [/\[/, 'Punctuation', push('typeArguments')],
      [/[*&.]/, 'Operator'],
      otherwise(pop),
    ],
    parameters: [
      [/(?:not|or) None\b/, 'Keyword'],
      [re`${identifier}(?= (?:not|or) None\b)`, 'Name.Parameter'],
      [re`${identifier}${beforeName}`, type],
      inherit,
    ],
    tokens: [
      [keywords('gil noexcept nogil sizeof'), 'Keyword'],
      [keywords('NULL'), 'Keyword.Constant'],
      [re`(?<!\.)${keywords(C_TYPES)}`, 'Keyword.Type'],
      [/\d+[uU]?[lL]{1,2}\b|\d+[uU]\b/, 'Number.Integer'],
      // A checked cast, or an exception's value that may be a result too.
      [/\?/, 'Operator'],
      inherit,
    ],
  };
}

export const cython = defineLexer({
  name: 'Cython',
  aliases: ['cython', 'pyx', 'pyrex'],
  filenames: ['*.pyx', '*.pxd', '*.pxi'],
  mimetypes: ['text/x-cython', 'application/x-cython'],
  extends: python,
  analyse: analyseCython,
  states: cythonStates,
});

/** Starlark's own functions, and those that Bazel gives to every file. */
const STARLARK_FUNCTIONS = `aspect depset exports_files fail glob licenses module_extension package provider repository_rule
  rule select struct`;

export const starlark = defineLexer({
  name: 'Starlark',
  aliases: ['starlark', 'bazel', 'bzl'],
  filenames: ['*.bzl', '*.star', '*.bazel', 'BUCK', 'BUILD', 'BUILD.bazel', 'WORKSPACE', 'Tiltfile'],
  mimetypes: ['text/x-starlark'],
  extends: python,
  analyse: analyseStarlark,
  states: () => ({
    tokens: [
      [/(?<!\.)load(?=\()/, 'Keyword.Namespace'],
      [re`(?<!\.)${keywords(STARLARK_FUNCTIONS)}(?=\()`, 'Name.Builtin'],
      inherit,
    ],
  }),
});
