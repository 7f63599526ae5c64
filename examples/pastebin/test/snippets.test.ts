import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getAllLexers, getAllThemes } from 'fencelight';
import { assertInvalid, assertRefused, create, HTML, start } from './support.js';

const server = await start();
const paste = (json) => create(server, '/snippets/', 'ada', json);
const post = (json) => server.post('/snippets/', { as: 'ada', json });
const pageOf = async (snippet) => (await server.get(snippet.highlight)).text;

test('a new snippet has the defaults, and ignores what is read-only', async () => {
  const answer = await post({ code: 'print(1)\n', id: 7, owner: 'bob', ownerId: 3, created: 'never' });
  const url = `${server.origin}/snippets/1/`;
  const { created, ...rest } = answer.json;
  assert.equal(answer.status, 201);
  assert.equal(answer.headers.location, url);
  assert.equal(new Date(created).toISOString(), created);
  assert.deepEqual(rest, {
    id: 1,
    url,
    highlight: `${url}highlight/`,
    owner: 'ada',
    title: '',
    code: 'print(1)\n',
    linenos: false,
    language: 'python',
    style: 'friendly',
  });
  assert.deepEqual((await server.get(url)).json, answer.json);
});

test('the page is a full document, made again on each save', async () => {
  const snippet = await paste({ title: 'First', code: 'def f(): pass' });
  const first = await pageOf(snippet);
  assert.match(first, /^<!DOCTYPE html>.*<title>First<\/title>.*<span class="k k-Storage">def<\/span>/s);
  assert.doesNotMatch(first, /<table/);
  await server.patch(snippet.url, { as: 'ada', json: { title: 'Second', linenos: true, style: 'Monokai' } });
  assert.match(await pageOf(snippet), /<title>Second<\/title>.*background: #272822.*<table.*class="linenos"/s);
});

test('lexer options reach the lexer', async () => {
  const keyword = /<span class="k">echo<\/span>/;
  assert.match(await pageOf(await paste({ code: 'echo 1;', language: 'php(startinline=True)' })), keyword);
  assert.doesNotMatch(await pageOf(await paste({ code: 'echo 1;', language: 'php(startinline=False)' })), keyword);
});

test('every language and every theme is accepted, and every theme has its stylesheet', async () => {
  for (const { aliases } of getAllLexers()) await paste({ code: 'a = "b" # 1', language: aliases[0] });
  for (const { name } of getAllThemes()) {
    assert.equal((await paste({ code: 'x', style: name })).style, name);
    assert.ok(
      (await server.get(`/static/themes/${name}.css`)).text.startsWith(`[data-style="${name}"] .highlight {`),
      name,
    );
  }
});

test('PATCH keeps what is left out, and PUT resets it', async () => {
  const snippet = await paste({ title: 'T', code: 'a', language: 'js', linenos: true });
  const change = (method, json) => server[method](snippet.url, { as: 'ada', json });
  assert.deepEqual((await change('patch', { code: 'b' })).json, { ...snippet, code: 'b' });
  assert.deepEqual((await change('put', snippet)).json, snippet);
  assertInvalid(await change('put', { title: 'U' }), { code: /required/ });
  assertInvalid(await change('patch', { title: 'U', language: 'nope' }), { language: /nope/ });
  assert.deepEqual((await server.get(snippet.url)).json, snippet);
  const reset = { ...snippet, code: 'c', title: '', language: 'python', linenos: false };
  assert.deepEqual((await change('put', { code: 'c' })).json, reset);
});

test('a deleted snippet is gone, and its id is not used again', async () => {
  const snippet = await paste({ code: 'a' });
  const { status, text } = await server.delete(snippet.url, { as: 'ada' });
  assert.deepEqual([status, text], [204, '']);
  assert.equal((await paste({ code: 'b' })).id, snippet.id + 1);
  for (const link of [snippet.url, snippet.highlight]) assertRefused(await server.get(link), 404);
  assertRefused(await server.delete(snippet.url, { as: 'ada' }), 404);
});

test('only a signed-in user creates, and only the owner changes', async () => {
  const snippet = await paste({ code: 'mine' });
  const json = { code: 'theirs' };
  assertRefused(await server.post('/snippets/', { json }), 401);
  for (const method of ['put', 'patch', 'delete']) {
    assertRefused(await server[method](snippet.url, { json }), 401);
    for (const as of ['bob', 'root']) assertRefused(await server[method](snippet.url, { as, json }), 403, /owner/);
  }
  assertRefused(await server.post(snippet.url, { as: 'bob', form: { _method: 'DELETE' } }), 403);
  assertRefused(await server.put(snippet.url, { as: 'bob', json: [] }), 403);
  assert.deepEqual((await server.get(snippet.url)).json, snippet);
});

test('each bad field gets its message', async () => {
  assertInvalid(await post({ title: 'x'.repeat(101), linenos: 'maybe', language: 'pyhton', style: 'monokia' }), {
    title: /at most 100 /,
    code: /required/,
    linenos: /true or false/,
    language: /Did you mean "python"/,
    style: /Did you mean "monokai"/,
  });
  for (const [name, value, message] of [
    ['code', 'x'.repeat(100_001), /at most 100,000/],
    ['code', ' \n', /blank/],
    ['code', 'a\0b', /NUL/],
    ['code', 'a\ud800', /surrogate/],
    ['title', '\udc00', /surrogate/],
    ['title', 'a\nb', /one line/],
    ['language', 'php(startinline=maybe)', /startinline/],
    ['language', 'php(startinlin=True)', /startinline/],
    ['language', 'php(startinline=True', /Expected/],
    ['language', 'python(tabsize=65)', /0 to 64/],
    ['language', 'python(filters=nope)', /nope/],
    ['language', '__proto__', /__proto__/],
    ['style', 'constructor', /constructor/],
  ]) {
    assertInvalid(await post({ code: 'x', [name]: value }), { [name]: message });
  }
});

test('a value of the wrong type is a 400, as JSON and as HTML', async () => {
  for (const name of ['title', 'code', 'linenos', 'language', 'style']) {
    for (const value of [null, 2.5, [], [{ toString: 1 }], { toString: 1, isEscaped: true }]) {
      const json = { code: 'x', [name]: value };
      assertInvalid(await post(json), { [name]: /must be/ });
      assert.equal((await server.post('/snippets/', { as: 'ada', json, headers: HTML })).status, 400);
    }
  }
});

test("a filter's error, a limit of the library and a swollen page are each a 400", async () => {
  const cannot = { code: /cannot be highlighted/ };
  const raising = 'python(filters=["highlight(names=bad, tokentype=Error)", raiseonerror])';
  assertInvalid(await post({ code: 'bad = 1', language: raising }), cannot);
  assertInvalid(await post({ code: '`${'.repeat(5000), language: 'js' }), cannot);
  const language = `text(tabsize=20, filters=["whitespace(spaces='&')"])`;
  assertInvalid(await post({ code: `a${'\t'.repeat(99_000)}b`, language }), { code: /over 8,000,000/ });
});

test('the limits count characters, and text comes back as it was sent', async () => {
  const [title, code] = ['😀'.repeat(100), '😀'.repeat(100_000)];
  const { json } = await server.post('/snippets/', { as: 'ada', form: { title, code } });
  assert.deepEqual([json.title, json.code], [title, code]);
  const odd = '\ufeff\n  a\r\n\t\x1b\u2028 $& \n\n';
  assert.equal((await server.get((await paste({ code: odd })).url)).json.code, odd);
});
