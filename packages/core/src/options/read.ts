import { detach } from '../cache.js';
import { OptionError } from '../errors.js';
import { isKnownEncoding } from '../input/decode.js';
import type { Lexer, OptionDeclaration, OptionDeclarations, Options, OptionValues } from '../interfaces.js';
import { didYouMean, quote } from '../messages.js';
import type { Names } from '../registry/names.js';
import { getBoolOption, getChoiceOption, getIntOption, getListOption, getStringOption, wrongValue } from './readers.js';

/** Each filter is a pass over the tokens, and documents may ask for them. */
const MOST_FILTERS = 16;

function readLanguage(options: Options, name: string, names?: Names): Lexer {
  const value = options[name];
  if (typeof value === 'object' && value !== null && 'withOptions' in value) return value as Lexer;
  const alias = getStringOption(options, name);
  const lexer = names?.findByName(alias);
  if (lexer) return lexer;
  throw wrongValue(name, 'a known language', value, didYouMean(alias, names?.names() ?? []));
}

function readFilters(options: Options, name: string, names?: Names): unknown[] {
  const value = options[name];
  const items: unknown[] = Array.isArray(value) ? value : getListOption(options, name);
  if (items.length > MOST_FILTERS) throw wrongValue(name, `${MOST_FILTERS} filters at most`, items.length);
  return items.map((item) => {
    if (typeof item === 'object' && item !== null && 'filter' in item && !Array.isArray(item)) return item;
    if (typeof item !== 'string' || !names) throw wrongValue(name, 'a list of filters', item);
    return names.readFilter(detach(item));
  });
}

function readValue(options: Options, name: string, declaration: OptionDeclaration, names?: Names): unknown {
  switch (declaration.type) {
    case 'boolean':
      return getBoolOption(options, name);
    case 'integer': {
      const { min = -Infinity, max = Infinity } = declaration;
      const value = getIntOption(options, name);
      if (value >= min && value <= max) return value;
      throw wrongValue(name, max === Infinity ? `a number from ${min} up` : `a number from ${min} to ${max}`, value);
    }
    case 'choice':
      return getChoiceOption(options, name, declaration.choices);
    case 'list':
      return getListOption(options, name).map(detach);
    case 'language':
      return readLanguage(options, name, names);
    case 'filters':
      return readFilters(options, name, names);
    case 'encoding': {
      const label = getStringOption(options, name);
      if (isKnownEncoding(label)) return detach(label);
      throw wrongValue(name, 'an encoding such as utf-8, utf-16 or windows-1252', label);
    }
    default:
      return detach(getStringOption(options, name));
  }
}

export function defaultOptions<Declarations extends OptionDeclarations>(
  declarations: Declarations,
): OptionValues<Declarations> {
  const entries = Object.entries(declarations).map(([name, declaration]) => [name, declaration.default]);
  return Object.fromEntries(entries);
}

/** Checks the given options and converts their values. `owner` names whose they are, for messages. */
export function readGivenOptions(
  owner: string,
  declarations: OptionDeclarations,
  given: Options,
  names?: Names,
): Options {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new OptionError(`The options for ${owner} must be an object, not ${quote(given)}.`);
  }
  const values: Record<string, unknown> = {};
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(declarations, name)) {
      const known = Object.keys(declarations);
      const hint = didYouMean(name, known) || ` It takes ${known.join(', ') || 'none'}.`;
      throw new OptionError(`${owner} has no option ${quote(name)}.${hint}`);
    }
    const declaration = declarations[name];
    if (given[name] === null) values[name] = declaration.default;
    else if (given[name] !== undefined) values[name] = readValue(given, name, declaration, names);
  }
  return values;
}

/** The given options, checked and converted, over the defaults. */
export function readOptions<Declarations extends OptionDeclarations>(
  owner: string,
  declarations: Declarations,
  given: Options = {},
  names?: Names,
): OptionValues<Declarations> {
  return { ...defaultOptions(declarations), ...readGivenOptions(owner, declarations, given, names) };
}
