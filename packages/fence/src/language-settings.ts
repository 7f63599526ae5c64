import {
  Cache,
  COMMON_OPTIONS,
  configure,
  didYouMean,
  type Lexer,
  NotFoundError,
  OptionError,
  type Options,
  quote,
  type Registry,
} from '@fencelight/core';
import { parseInfo } from './info/parse.js';
import { defaultExclude, type Settings } from './settings.js';

/** VitePress's `js-vue`, MDN's `js-nolint` and the class `language-js` are JavaScript. */
const HOST_AFFIX = /^lang(?:uage)?-|-(?:vue|nolint)$/;

const LEXER_BYTES = 1000;

/** The languages of one site: what each name means, which are left alone, and their site-wide options. */
export class LanguageSettings {
  readonly registry: Registry;
  private readonly aliases = new Map<string, string>();
  private readonly excludedNames = new Set<string>();
  private readonly excludedLexers = new Set<Lexer>();
  private readonly optionsForAll: Options = {};
  private readonly options = new Map<Lexer, Options>();
  private readonly configured = new Cache<Lexer, Lexer>();

  constructor(registry: Registry, { languages, aliases = {}, exclude = defaultExclude, lexerOptions = {} }: Settings) {
    this.registry = languages ? registry.with(languages) : registry;
    for (const [name, info] of Object.entries(aliases)) this.aliases.set(name.toLowerCase(), info);
    for (const name of exclude) {
      this.excludedNames.add(name.toLowerCase());
      const lexer = exclude === defaultExclude ? undefined : this.find(this.expand(name).name);
      if (lexer) this.excludedLexers.add(lexer);
    }
    for (const [name, options] of Object.entries(lexerOptions)) {
      if (name === '*') this.optionsForAll = this.checkedForAll(options);
      else this.addOptions(name, options);
    }
  }

  /** The info strings that a name stands for, the innermost first, and the name at the end of them. */
  expand(start: string): { name: string; infos: string[]; excluded: boolean } {
    const infos: string[] = [];
    const seen = new Set<string>();
    let name = start;
    for (let key = name.toLowerCase(); !this.excludedNames.has(key); key = name.toLowerCase()) {
      const info = seen.has(key) ? undefined : this.aliases.get(key);
      if (info === undefined) return { name, infos, excluded: false };
      seen.add(key);
      infos.unshift(info);
      name = parseInfo(info).language || 'text';
    }
    return { name, infos, excluded: true };
  }

  /** By alias, or else by file name. */
  find(name: string): Lexer | undefined {
    const { registry } = this;
    return (
      registry.findByName(name) ?? registry.findByName(name.replace(HOST_AFFIX, '')) ?? registry.allForFilename(name)[0]
    );
  }

  /** Whether the name itself, not as a file name, means a language. */
  knows(name: string): boolean {
    return this.aliases.has(name.toLowerCase()) || this.registry.findByName(name) !== undefined;
  }

  excludes(lexer: Lexer): boolean {
    return this.excludedLexers.has(lexer);
  }

  explainUnknown(name: string): string {
    const own = didYouMean(name, this.aliases.keys());
    const message = own ? `The language ${quote(name)} is not known.${own}` : this.registry.explainUnknown(name);
    return message.endsWith('known.')
      ? `${message} Give it a meaning in the "aliases" setting, or write "text".`
      : message;
  }

  /** The lexer as fences get it. Blank lines stay, so that line numbers mean what the author sees. */
  withSiteOptions(lexer: Lexer): Lexer {
    let configured = this.configured.get(lexer);
    if (!configured) {
      const shared = Object.entries(this.optionsForAll).filter(([name]) => takes(lexer, name));
      configured = configure(
        lexer,
        { stripnl: false, ...Object.fromEntries(shared), ...this.options.get(lexer) },
        this.registry,
      );
      this.configured.keep(lexer, configured, LEXER_BYTES);
    }
    return configured;
  }

  private addOptions(name: string, options: Options): void {
    const lexer = this.find(this.expand(name).name);
    if (!lexer) throw new NotFoundError(`In the setting "lexerOptions": ${this.registry.explainUnknown(name)}`);
    configure(lexer, options, this.registry);
    this.options.set(lexer, { ...this.options.get(lexer), ...options });
  }

  /** An option for all languages need not be common: it goes to those that take it. */
  private checkedForAll(options: Options): Options {
    const lexers = this.registry.lexers();
    for (const [name, value] of Object.entries(options)) {
      const takers = Object.hasOwn(COMMON_OPTIONS, name) ? [lexers[0]] : lexers.filter((lexer) => takes(lexer, name));
      for (const lexer of takers) configure(lexer, { [name]: value }, this.registry);
      if (takers.length > 0) continue;
      const hint = didYouMean(name, new Set(lexers.flatMap((lexer) => Object.keys(lexer.options))));
      throw new OptionError(`In the setting "lexerOptions": no language has the option ${quote(name)}.${hint}`);
    }
    return options;
  }
}

export function takes(lexer: Lexer, option: string): boolean {
  return Object.hasOwn(lexer.options, option);
}
