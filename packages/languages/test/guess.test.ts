import { readFileSync } from 'node:fs';
import { defineLexer } from '@fencelight/core';
import { declaredLexer } from '@fencelight/core/registry/declared';
import { guessConfidently, likeliest } from '@fencelight/core/registry/guess';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allLanguages } from '../src/all.js';
import { weigh, weighDialect } from '../src/shared/clues.js';
import { registry } from './support.js';

const sample = (alias) => readFileSync(new URL(`samples/${alias}.txt`, import.meta.url), 'utf8');
const byClues = (text) => likeliest(registry.lexers(), text)?.aliases[0];
const declared = (text) => declaredLexer(registry, text)?.aliases[0];
const sure = (text) => guessConfidently(registry, text)?.aliases[0];
const scoring = (name, analyse) => defineLexer({ name, aliases: [name], states: () => ({ root: [] }), analyse });

/** These samples try their lexer on what is more usual in a relative. */
const LOOKS_LIKE = {
  bash: 'console', // a prompt
  c: 'cpp', // constexpr and nullptr
  json: 'jsonc', // comments
  sql: 'postgresql', // dollar quotes
  typescript: 'tsx', // a cast in angle brackets
  text: undefined,
};

describe('clues', () => {
  test.each(allLanguages.map(({ aliases }) => aliases[0]))('name the sample of %s', (alias) => {
    expect(byClues(sample(alias))).toBe(alias in LOOKS_LIKE ? LOOKS_LIKE[alias] : alias);
  });

  test.each([
    ['c', '#include <stdio.h>\nint main(void) { return 0; }'],
    ['json', '{"tide": "high", "depth": 4}'],
    ['sql', 'SELECT name FROM boats WHERE length > 12;'],
    ['typescript', 'export const half = (n: number): number => n / 2;'],
    ['python', 'def half(n):\n    """\n    >>> half(4)\n    2\n    """\n    return n // 2'],
    ['markdown', "# Boats\n\n```js\nimport a from 'a';\n```\n\n## More\n\nSee [this](./b.md)."],
    ['html', '<?xml version="1.0"?>\n<!DOCTYPE html>\n<html><body><p>Calm</p></body></html>'],
    [
      'javascript',
      "import { run } from './gpu.js';\nconst out = run(`@compute @workgroup_size(1) fn main() {}`);\nexport default out;",
    ],
    ['markdown', '# Boats\n\n```gdscript\nextends Node\nfunc _ready():\n```\n'],
    ['diff', ' let a = 1;\n-let b = 2;\n+let b = 3;'],
  ])('tell %s from its relatives and from what it holds', (alias, code) => {
    expect(byClues(code)).toBe(alias);
  });

  test('see through a byte-order mark, CRLF and a long licence', () => {
    expect(byClues(`\ufeff${sample('makefile').replaceAll('\n', '\r\n')}`)).toBe('makefile');
    expect(byClues('// def main(): you may use this as you see fit.\n'.repeat(80) + sample('go'))).toBe('go');
  });

  test('give every text a score from 0 to 1', () => {
    const lines = allLanguages.flatMap(({ aliases }) => sample(aliases[0]).split('\n'));
    const texts = fc.array(fc.oneof(fc.constantFrom(...lines), fc.string({ unit: 'binary' })), { maxLength: 30 });
    const law = (pieces) =>
      allLanguages.every(({ language }) => {
        const score = language.lineage()[0].analyse?.(pieces.join('\n')) ?? 0;
        return score >= 0 && score <= 1;
      });
    fc.assert(fc.property(texts, law), { seed: 6, numRuns: 50 });
  });
});

describe('weigh', () => {
  const tides = [[10, /^tide \w+/gm]];

  test('counts different matches, each for less', () => {
    expect(weigh('calm', tides)).toBe(0);
    expect(weigh('tide high\ntide high', tides)).toBe(0.5);
    expect(weigh('tide high\ntide low\ntide slack', tides)).toBe(0.75);
    expect(weigh('tide high', [...tides, [-20, /high/g]])).toBe(0);
  });

  test('hides indentation and comments, unless a clue asks for them', () => {
    expect(weigh('\n\n\t tide   high', tides)).toBe(0.5);
    expect(weigh('// high', [[10, /high/g]])).toBe(0);
    expect(weigh('// high', [[10, /high/g, 'asWritten']])).toBe(0.5);
  });

  test('reads only the start of a text and of a line', () => {
    expect(weigh(`${'a\n'.repeat(5000)}tide high`, tides)).toBe(0);
    expect(weigh(`${'a'.repeat(200)}high`, [[10, /high/g, 'asWritten']])).toBe(0);
  });

  test('gives a dialect the evidence of its base only when it has its own', () => {
    expect(weighDialect('calm', () => 0.5, tides)).toBe(0);
    expect(weighDialect('tide high', () => 0.5, tides)).toBe(0.75);
  });
});

describe('shebangs and modelines', () => {
  test.each([
    ['#!/bin/sh', 'bash'],
    ['#! /bin/dash -e', 'bash'],
    ['#!/usr/bin/python3.12 -u', 'python'],
    ['#!/usr/bin/env node', 'javascript'],
    ['#!/usr/bin/env -S NO_COLOR=1 deno run', 'typescript'],
    ['\ufeff#!/usr/bin/env ruby\r\n', 'ruby'],
    ['#!/usr/local/bin/lua5.4', 'lua'],
    ['#!/usr/bin/make -f', 'makefile'],
    ['#!/usr/bin/awk -f', 'awk'],
    ['#!/usr/bin/tclsh8.6', 'tcl'],
    ['#!/usr/bin/env Rscript', 'r'],
    ['# vim: set ts=2 ft=ruby:', 'ruby'],
    ['/* vi:filetype=cpp */', 'cpp'],
    ['# vim:sw=2:syntax=yaml', 'yaml'],
    [`${'x\n'.repeat(9000)}-- vim: ft=lua\n\n`, 'lua'],
    ['// -*- C++ -*-', 'cpp'],
    ['# -*- coding: utf-8; mode: python; tab-width: 4 -*-', 'python'],
    ['# -*- Mode: shell-script -*-', 'bash'],
    ['# -*-perl-*-', 'perl'],
    ['#!/bin/sh\n# -*- mode: ruby -*-', 'ruby'],
    ['#!/bin/sh\n# vim: ft=nothing', 'bash'],
  ])('case %# names its language', (text, alias) => {
    expect(declared(text)).toBe(alias);
  });

  test.each([
    '',
    '#!/usr/bin/nonesuch -f',
    '#!/usr/bin/env',
    '#!/bin/constructor',
    '#![allow(unused)]',
    'x\n#!/bin/sh',
    '# -*- coding: utf-8 -*-',
    'index: ft=ruby',
    `${'x\n'.repeat(6)}# vim: ft=ruby\n${'x\n'.repeat(6)}`,
  ])('%j names none', (text) => {
    expect(declared(text)).toBeUndefined();
  });

  test('decide before the clues', () => {
    expect(sure(`#!/usr/bin/perl\n${sample('go')}`)).toBe('perl');
  });
});

describe('guessConfidently', () => {
  test.each(['python', 'rust', 'html', 'yaml', 'console', 'diff', 'dockerfile'])('is sure of %s', (alias) => {
    expect(sure(sample(alias))).toBe(alias);
  });

  test.each([
    ['nothing', ''],
    [
      'prose',
      'Select a boat from the list, and let the pilot import it.\nIf it is late, then end the class.\nNote: go.',
    ],
    ['a list', 'Steps:\n- Open the lock\n- Wait for the tide\n1. Cast off\n2. Set sail'],
    ['a log', '2024-05-01 10:00:01 INFO  [main] started port=8080\n2024-05-01 10:00:02 ERROR [db] refused (retry=3)'],
    ['a tree', '.\n├── src/\n│   ├── index.ts\n│   └── style.css\n├── .env\n└── package.json'],
    ['a listing', 'total 8\ndrwxr-xr-x 2 ann ann 4096 May  1 10:00 src\n-rw-r--r-- 1 ann ann  120 May  1 10:00 a.c'],
    ['a table', '+----+--------+\n| id | name   |\n+----+--------+\n|  1 | Petrel |\n+----+--------+'],
    ['a report', 'Name: tides\nVersion: 1.2.0\nSummary: Tide tables\nLocation: /opt/tides'],
    ['a stack trace', 'TypeError: a is not a function\n    at run (/app/a.js:3:9)\n    at main (/app/b.js:8:1)'],
    ['usage', 'Usage: tides [options] <port>\n\nOptions:\n  -h, --help  show help\n  -d <days>   how many days'],
    ['an assignment', 'x = 1'],
    ['a call', 'print(total)'],
    ['a declaration', 'let x = 5;'],
  ])('leaves %s plain', (_, text) => {
    expect(sure(text)).toBeUndefined();
  });

  test("asks users' lexers too, and passes over one that throws", () => {
    const broken = scoring('broken', () => JSON.parse('{'));
    const recipe = scoring('recipe', (text) => (text.startsWith('Serves') ? 0.9 : 0.5));
    const more = registry.with([broken, recipe]);
    expect(guessConfidently(more, 'Serves 4')).toBe(recipe);
    expect(guessConfidently(more, 'Feeds 4')).toBeUndefined();
    expect(guessConfidently(more, sample('rust')).name).toBe('Rust');
  });

  test('shows a lexer only the start of a long text', () => {
    const seen = [];
    guessConfidently(registry.with([scoring('spy', (text) => seen.push(text.length))]), 'a'.repeat(1e6));
    expect(seen).toEqual([8192]);
  });
});
