import { type FilterToken, isTokenType, type OptionValues } from '@fencelight/core';
import type { Theme } from '@fencelight/themes';
import { defineFormat } from '../formatter.js';
import { FULL, LINENOS, LINENOSTART, LINENOSTEP, matchOption, NOWRAP, TITLE } from '../shared/options.js';
import { NO_TAGS, nest, painter, type Tags } from '../shared/paint.js';
import { hex } from '../shared/text.js';
import { escapeBesideLatex, LATEX_CODES, mathComment, passLatex, texComment } from './latex-escapes.js';
import { COMMANDPREFIX, checkPrefix, escapeLatex, latexMacros, macroName, rgb } from './latex-macros.js';

const OPTIONS = {
  nowrap: NOWRAP,
  full: FULL,
  title: TITLE,
  docclass: { type: 'string', default: 'article', description: 'The document class.' },
  preamble: { type: 'string', default: '', description: 'LaTeX for the preamble.' },
  linenos: LINENOS,
  linenostart: LINENOSTART,
  linenostep: LINENOSTEP,
  commandprefix: COMMANDPREFIX,
  envname: { type: 'string', default: 'Verbatim', description: 'The environment.' },
  verboptions: { type: 'string', default: '', description: 'Options for the environment.' },
  texcomments: { type: 'boolean', default: false, description: 'Read comments as LaTeX.' },
  mathescape: { type: 'boolean', default: false, description: 'Read $...$ in comments as LaTeX.' },
  escapeinside: { type: 'string', default: '', description: 'Two characters that enclose LaTeX.' },
} as const;

type LatexOptions = OptionValues<typeof OPTIONS>;

/** Comments that people write, unlike directives and shebangs. */
const PROSE = /^Comment(?!\.(?:Preproc|Hashbang))/;

const takesLatex = ({ texcomments, mathescape, escapeinside }: LatexOptions): boolean =>
  texcomments || mathescape || escapeinside !== '';

/** The tokens with their text as LaTeX. What `escapeinside` encloses may span several tokens. */
function* toLatex(given: Iterable<FilterToken>, options: LatexOptions): Generator<FilterToken> {
  const tokens = [...given];
  const text = tokens.map(({ value }) => value).join('');
  const [left, right] = [...options.escapeinside];
  const [open, close] = [left, right].map((character) => `\\u{${hex(character ?? ' ')}}`);
  const enclosed = new RegExp(`${open}([^${open}${close}\\n]*)${close}`, 'uy');
  const escapeComment = options.texcomments ? texComment : mathComment;
  const escapeCode = takesLatex(options) ? escapeBesideLatex : escapeLatex;
  let at = 0;
  let end = 0;
  let isFalseString = false;
  for (const token of tokens) {
    const { value } = token;
    const start = end;
    end += value.length;
    // To the lexer, a prime in enclosed LaTeX may start a string.
    isFalseString = isTokenType(token.type, 'String') && (isFalseString || start < at);
    const type = isFalseString ? 'Text' : token.type;
    const isLatex = (options.texcomments || options.mathescape) && PROSE.test(type);
    const opener = isLatex || isTokenType(type, 'String') ? undefined : left;
    while (at < end) {
      enclosed.lastIndex = at;
      const inside = opener && enclosed.exec(text);
      const next = opener ? value.indexOf(opener, at + 1 - start) : -1;
      const piece = inside ? inside[0] : text.slice(at, next < 0 ? end : start + next);
      at += piece.length;
      if (inside) yield { type: PROSE.test(type) ? type : 'Text', value: passLatex(inside[1]) };
      else yield { type, value: (isLatex ? escapeComment : escapeCode)(piece, options.commandprefix) };
    }
  }
}

/** fancyvrb finds a tab's stop by closing the box of the line so far, so no tab may be inside a command. */
function* freeTabs(tokens: Iterable<FilterToken>): Generator<FilterToken> {
  for (const token of tokens) {
    if (!token.value.includes('\t')) yield token;
    else yield* token.value.split(/(\t+)/).map((value, i) => ({ type: i % 2 ? 'Text' : token.type, value }));
  }
}

function documentTags({ docclass, preamble, title, commandprefix }: LatexOptions, theme: Theme): Tags {
  const colors = theme.dark ? `\\pagecolor${rgb(theme.background)}\\color${rgb(theme.foreground)}\n` : '';
  const heading = title && `\\section*{${escapeLatex(title.replace(/\s+/g, ' '), commandprefix)}}\n`;
  const head = `\\documentclass{${docclass}}
\\usepackage[T1]{fontenc}
\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
\\usepackage{fancyvrb}
\\usepackage{color}
${preamble}
${latexMacros(theme, commandprefix)}
\\begin{document}
`;
  return [head + colors + heading, '\\end{document}\n'];
}

function environmentTags(options: LatexOptions, hasTabs: boolean): Tags {
  const settings = [
    'commandchars=\\\\\\{\\}',
    options.linenos && `numbers=left,firstnumber=${options.linenostart},stepnumber=${options.linenostep}`,
    takesLatex(options) && LATEX_CODES,
    hasTabs && 'obeytabs',
    options.verboptions,
  ];
  return [`\\begin{${options.envname}}[${settings.filter(Boolean)}]\n`, `\\end{${options.envname}}\n`];
}

export const latex = /* @__PURE__ */ defineFormat({
  name: 'LaTeX',
  aliases: ['latex', 'tex'],
  filenames: ['*.tex'],
  options: OPTIONS,
  prepare(options, theme) {
    checkPrefix(options.commandprefix);
    matchOption('envname', options.envname, /^[a-z\d]+\*?$/i, 'a name');
    matchOption('docclass', options.docclass, /^[\w./-]+$/, 'a name');
    matchOption('escapeinside', options.escapeinside, /^(?:\S\S)?$/u, 'two characters');
    const paint = painter(
      (type) => {
        const name = macroName(type, theme);
        return name ? [`\\${options.commandprefix}{${name}}{`, '}'] : NO_TAGS;
      },
      (text) => text,
    );
    const document = options.full && documentTags(options, theme);
    return (tokens) => {
      const code = paint(freeTabs(toLatex(tokens, options)));
      const [open, close] = nest(document, environmentTags(options, code.includes('\t')));
      return options.nowrap ? code : `${open}${code}${code === '' || code.endsWith('\n') ? '' : '\n'}${close}`;
    };
  },
});
