import { expect, test } from 'vitest';
import { tokensOf } from './support.js';

const errorsOf = (language, code) =>
  tokensOf(language, code)
    .filter(({ type }) => type === 'Error')
    .map(({ value }) => value);

const LANGUAGES = ['elixir', 'erlang', 'haskell', 'hcl', 'lua', 'nix', 'ocaml', 'perl', 'r', 'sql', 'toml'];

test.each(LANGUAGES)('%s cannot hold a section sign, but for in a string', (language) => {
  expect(errorsOf(language, 'a = ["§", § b]')).toEqual(['§']);
});

test.each(['php', 'ruby'])('%s takes a section sign for a letter, but cannot hold a control character', (language) => {
  expect(errorsOf(language, 'f(§, \x01 1);')).toEqual(['\x01']);
});

test.each([...LANGUAGES, 'php', 'ruby'])('%s spares ellipses and placeholders', (language) => {
  expect(errorsOf(language, "a = […, <your app's key>, ...]")).toEqual([]);
});

test.each([
  ['sql', '\\dt\nSELECT $name\\G\n┌──┐'],
  ['r', '[1] │ a'],
  ['hcl', '│ Error'],
  ['perl', '$ {$a}{b} = @^H{c};'],
])('%s spares %j', (language, code) => {
  expect(errorsOf(language, code)).toEqual([]);
});
