import {
  configure,
  describeLexer,
  didYouMean,
  type Lexer,
  type Literal,
  LiteralReader,
  OptionError,
  quote,
  text,
} from '@fencelight/core';
import type { Problem } from './diagnostic.js';
import { type Info, parseInfo } from './info/parse.js';
import { Presentation } from './info/presentation.js';
import { applyViewOption, VIEW_OPTIONS } from './info/view-options.js';
import { type LanguageSettings, takes } from './language-settings.js';
import type { Settings } from './settings.js';

export const MAX_INFO_LENGTH = 4096;

/** All that an info string decides, before the code is seen. */
export interface Plan {
  /** Undefined where the fence is excluded. */
  readonly lexer: Lexer | undefined;
  /** Whether the info string named a language. */
  readonly named: boolean;
  /** Whether each line starts with a diff's sign. */
  readonly diff: boolean;
  readonly view: Presentation;
  readonly meta: string;
  readonly problem: Problem | undefined;
}

export const plainText: Lexer = text.withOptions({ stripnl: false });

/** A pair of an attribute list: `[…]` is a list, and anything else a string. */
function attributeValue(name: string, value: string): Literal {
  return value.startsWith('[') ? new LiteralReader(value).readValue(name) : value;
}

/** Applies every option that is good, and lists what is wrong with the others. */
function applyOptions(start: Lexer, infos: Info[], view: Presentation, languages: LanguageSettings): [Lexer, string[]] {
  const faults = infos.flatMap(({ fault }) => fault ?? []);
  let lexer = start;
  function apply(name: string, read: () => Literal): void {
    try {
      if (takes(lexer, name)) lexer = configure(lexer, { [name]: read() }, languages.registry);
      else if (Object.hasOwn(VIEW_OPTIONS, name)) applyViewOption(name, read(), view);
      else if (faults.length === 0) {
        const known = Object.keys({ ...describeLexer(lexer).declarations, ...lexer.options, ...VIEW_OPTIONS });
        faults.push(
          `${lexer.name} has no option ${quote(name)}.${didYouMean(name, known) || ` It takes ${known.join(', ')}.`}`,
        );
      }
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      faults.push(error.message);
    }
  }
  for (const { options, attributes } of infos) {
    for (const [name, value] of attributes) if (takes(lexer, name)) apply(name, () => attributeValue(name, value));
    for (const name of Object.keys(options)) apply(name, () => options[name]);
  }
  return [lexer, faults];
}

/** The language that `diff-js` or `diff lang="js"` shows a diff of. */
function diffedLanguage(name: string, infos: Info[], languages: LanguageSettings): string | undefined {
  if (/^diff$/i.test(name)) return infos.findLast(({ lang }) => lang)?.lang;
  return /^diff-./i.test(name) && !languages.knows(name) ? name.slice('diff-'.length) : undefined;
}

/** `implied` is the info string that stands in where `whole` names no language. */
export function planFence(whole: string, implied: string, languages: LanguageSettings, settings: Settings): Plan {
  const own = whole.slice(0, MAX_INFO_LENGTH);
  const { language, meta } = parseInfo(own);
  const outer = languages.expand(language || parseInfo(implied).language || 'text');
  let texts = [...outer.infos, ...(language ? [] : [implied]), own];
  const diffed = diffedLanguage(
    outer.name,
    texts.map((each) => parseInfo(each)),
    languages,
  );
  const inner = diffed === undefined ? outer : languages.expand(diffed);
  if (inner !== outer) texts = [...inner.infos, ...texts];

  // Each is read over the one before, so the fence's own words win.
  const view = new Presentation();
  const infos = texts.map((each) => parseInfo(each, view));
  const plan = (lexer?: Lexer, problem?: Problem): Plan => {
    return { lexer, named: language !== '', diff: diffed !== undefined && lexer !== plainText, view, meta, problem };
  };
  const found = outer.excluded ? undefined : languages.find(inner.name);
  if (outer.excluded || (found && diffed === undefined && languages.excludes(found))) return plan();

  const [lexer, faults] = applyOptions(found ? languages.withSiteOptions(found) : plainText, infos, view, languages);
  if (whole.length > MAX_INFO_LENGTH) {
    const message = `The info string has ${whole.length} characters, and the limit is ${MAX_INFO_LENGTH}. Shorten it.`;
    return plan(plainText, { code: 'limit', message });
  }
  if (!found) return plan(plainText, { code: 'unknown-language', message: languages.explainUnknown(inner.name) });
  if (faults.length === 0) return plan(lexer);
  return plan(settings.onBadOptions === 'ignore' ? lexer : plainText, { code: 'bad-option', message: faults[0] });
}
