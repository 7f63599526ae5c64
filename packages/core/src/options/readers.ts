import { OptionError } from '../errors.js';
import type { Options } from '../interfaces.js';
import { didYouMean, quote } from '../messages.js';

export function wrongValue(name: string, wanted: string, value: unknown, hint = ''): OptionError {
  return new OptionError(`The option "${name}" takes ${wanted}, not ${quote(value)}.${hint}`);
}

function valueIn(options: Options, name: string, fallback: unknown): unknown {
  const value = (Object.hasOwn(options, name) ? options[name] : undefined) ?? fallback;
  if (value === undefined) throw new OptionError(`The option "${name}" needs a value.`);
  return value;
}

const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** Reads `true`, `yes`, `on` or `1` and their opposites, in any case. */
export function getBoolOption(options: Options, name: string, fallback?: boolean): boolean {
  const value = valueIn(options, name, fallback);
  const word = isScalar(value) ? String(value) : '';
  if (/^(?:true|yes|on|1)$/i.test(word)) return true;
  if (/^(?:false|no|off|0)$/i.test(word)) return false;
  throw wrongValue(name, 'True or False', value);
}

/** Reads a whole number, or a string that spells one. Throws an `OptionError` for anything else. */
export function getIntOption(options: Options, name: string, fallback?: number): number {
  const value = valueIn(options, name, fallback);
  const number = typeof value === 'string' && /^[+-]?\d+$/.test(value.trim()) ? Number(value) : value;
  if (!Number.isSafeInteger(number)) throw wrongValue(name, 'a whole number', value);
  return number as number;
}

export function getStringOption(options: Options, name: string, fallback?: string): string {
  const value = valueIn(options, name, fallback);
  if (typeof value !== 'string' && typeof value !== 'number') throw wrongValue(name, 'a string', value);
  return String(value);
}

/** Reads a list, or a string of blank-separated items. */
export function getListOption(options: Options, name: string, fallback?: readonly string[]): string[] {
  const value = valueIn(options, name, fallback);
  if (typeof value === 'string' || typeof value === 'number') return String(value).match(/\S+/g) ?? [];
  if (!Array.isArray(value)) throw wrongValue(name, "a list such as ['a', 'b']", value);
  const odd = value.findIndex((item) => !isScalar(item));
  if (odd >= 0) throw wrongValue(name, 'a word for each item', value[odd]);
  return value.map(String);
}

/** Reads one of `choices`, in any case. */
export function getChoiceOption<Choice extends string>(
  options: Options,
  name: string,
  choices: readonly Choice[],
  fallback?: Choice,
): Choice {
  const value = valueIn(options, name, fallback);
  const word = isScalar(value) ? String(value).toLowerCase() : undefined;
  const choice = choices.find((each) => each.toLowerCase() === word);
  if (choice !== undefined) return choice;
  throw wrongValue(name, `one of ${choices.join(', ')}`, value, didYouMean(word ?? '', choices));
}
