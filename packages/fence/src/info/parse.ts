import { type Literal, LiteralReader, OptionError } from '@fencelight/core';
import { type MetaFindings, readMeta } from './meta.js';
import { Presentation } from './presentation.js';

/** An info string, taken apart. Nothing has been looked up yet. */
export interface Info extends MetaFindings {
  /** Empty where the fence names none. */
  language: string;
  /** What stood in the parentheses. */
  readonly options: Record<string, Literal>;
  /** What is wrong with the parentheses, if anything. */
  fault?: string;
  /** All that follows the language and its options, unparsed. */
  meta: string;
  readonly view: Presentation;
}

const NAME = /^[^\s({[,:"'/][^\s({[,:]*/;
/** Meta that comes first, in a fence that names no language. */
const STARTS_WITH_META = /^(?:[\w-]+\s*=|(?:showLineNumbers|linenos|wrap)(?![\w.-]))/;
/** HackMD's `js=` and `js=10`. */
const NUMBERED_NAME =
  /^(?!title|filename|hl_lines|line|showLine|startLine|mark=|ins=|del=|focus)([\w+#-]+)=(\d*)(?!\S)/i;
/** `{python}`, R Markdown's `{r, echo=FALSE}`, and `{ .php #id }`. */
const BRACED_NAME = /^\{\s*(#[\w-]+\s+)?\.([^\s,{}]+)|^\{([A-Za-z][\w+#-]*)(?=[\s,}])(?!\s*=)/;
/** MyST's `{code-block} python`. */
const DIRECTIVE = /^\{(?:code|code-block|code-cell|sourcecode)\}\s*/;
/** After a blank, parentheses hold options only if they begin with `name=`. */
const OPTIONS = /^(?=\()|^\s+(?=\(\s*[A-Za-z_]\w*\s*=(?![=>]))/;
const META_AFTER_FAULT = /\)(?=[\s{[]|$)|(?=\s(?:[{[]|\w+=))/;
const COLON_TITLE = /^:(?!(?:no-)?line-numbers)(?:title=)?([^\s{:][^\s{]*?)(?=$|[\s{]|:(?:no-)?line-numbers)/;

/** Returns what follows the options. After a fault that is a best guess, so that the title and marks survive. */
function readParentheses(text: string, info: Info): string {
  const blanks = OPTIONS.exec(text);
  if (!blanks) return text;
  const reader = new LiteralReader(text, blanks[0].length);
  try {
    reader.readArguments(info.options);
    return text.slice(reader.at);
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    info.fault = error.message;
    const rest = text.slice(reader.at - 1);
    const meta = META_AFTER_FAULT.exec(rest);
    return meta ? rest.slice(meta.index + meta[0].length) : '';
  }
}

/** Returns what follows the language. */
function readLanguage(text: string, info: Info): string {
  const braced = BRACED_NAME.exec(text);
  if (braced) {
    info.language = braced[2] ?? braced[3];
    return `{${braced[1] ?? ''}${text.slice(braced[0].length)}`;
  }
  const numbered = NUMBERED_NAME.exec(text);
  if (numbered) {
    info.language = numbered[1];
    return `showLineNumbers=${numbered[2] || 1}${text.slice(numbered[0].length)}`;
  }
  if (STARTS_WITH_META.test(text)) return text;
  info.language = NAME.exec(text)?.[0] ?? '';
  const rest = readParentheses(text.slice(info.language.length), info);
  const title = info.language ? COLON_TITLE.exec(rest) : null;
  if (title) info.view.title = title[1];
  return rest.slice(title?.[0].length);
}

/** Reads an info string, adding to `view`. */
export function parseInfo(text: string, view = new Presentation()): Info {
  const info: Info = { language: '', options: Object.create(null), attributes: new Map(), meta: '', view };
  info.meta = readLanguage(text.trim().replace(DIRECTIVE, ''), info).trim();
  if (info.meta !== '') readMeta(info.meta, view, info);
  return info;
}
