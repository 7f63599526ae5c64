import { decode, decodeBytes } from '@fencelight/core';
import { expect, test } from 'vitest';

const raw = (text) => Buffer.from(text, 'latin1');
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

test.each([
  ['# -*- coding: cp1250 -*-\n', '\xe8\xf8', 'čř'],
  ['#!/bin/sh\r\n# vim: set fileencoding=iso8859_2 :\n', '\xb1', 'ą'],
  [';; -*- coding: latin-2-unix -*-\n', '\xb1', 'ą'],
  ['// coding=shift_jis\n', '\x93\xfa', '日'],
  ['# coding: iso2022_jp\n', '\x1b$BF|\x1b(B', '日'],
  ['<?xml version="1.0" encoding="KOI8-R"?>', '\xc4\xc1', 'да'],
  ['@charset "windows-1251";', '\xe4\xe0', 'да'],
  ['<html>\n<head>\n<meta charset=gbk>', '\xc8\xd5', '日'],
  ['<?xml version="1.0" encoding="UTF-16"?>', 'a', 'a'],
])('%j is honoured', (head, bytes, text) => {
  expect(decodeBytes(raw(head + bytes))).toEqual({ text: head + text });
});

test.each([
  ['open(a, encoding="cp1251")\n', /^It is read as Windows-1252/],
  ['\n\n# coding: cp1251\n', /^It is read as Windows-1252/],
  ['# coding: klingon\n', /"klingon", which is not known.*Windows-1252/],
  ['# coding: utf-8\n', /"utf-8", which it is not.*Windows-1252/],
])('%j leaves a guess', (head, doubt) => {
  expect(decodeBytes(raw(`${head}\xe9`))).toMatchObject({ text: `${head}é`, doubt: expect.stringMatching(doubt) });
});

test('UTF-8 that is called something else is in doubt', () => {
  const text = '# coding: latin-1\né';
  expect(decodeBytes(Buffer.from(text))).toEqual({ text, doubt: expect.stringContaining('is valid UTF-8') });
  expect(decodeBytes(Buffer.from('é'), 'latin1')).toEqual({
    text: 'Ã©',
    doubt: expect.stringContaining('valid UTF-8'),
  });
});

test('a byte-order mark wins over a name', () => {
  for (const form of ['utf8', 'utf16le']) {
    expect(decodeBytes(Buffer.from('\ufeffč', form), 'cp1250')).toEqual({ text: 'č' });
  }
});

test.each([
  [join('日本 😀\n', [0xe9], 'é'), '日本 😀\néé'],
  [join('ł\n', [0x93, 0x61, 0x94, 0xff]), 'ł\n“a”ÿ'],
  [join('\ufeffa\n', [0xe9]), 'a\né'],
  [join('é\n', [0xe2, 0x82]), 'é\nâ‚'],
  [join('é\n', [0xed, 0xa0, 0x80, 0xc0, 0x80]), 'é\ní\xa0€À€'],
])('stray bytes cost no good character: %#', (bytes, text) => {
  expect(decodeBytes(bytes)).toEqual({ text, line: 2, doubt: expect.stringMatching(/UTF-8, but for .* stray byte/) });
});

test('Windows-1252 that is partly valid UTF-8 by chance stays Windows-1252', () => {
  expect(decode(raw('\x84Spa\xdf\x93'))).toBe('„Spaß“');
  expect(decode(raw('\xab\xa0caf\xe9\xa0\xbb'))).toBe('«\xa0café\xa0»');
  expect(decode(raw('\xffa'))).toBe('ÿa');
});

test('UTF-16 without a mark is a guess', () => {
  expect(decodeBytes(Buffer.from('abc', 'utf16le'))).toEqual({
    text: 'abc',
    doubt: expect.stringContaining('UTF-16LE'),
  });
});
