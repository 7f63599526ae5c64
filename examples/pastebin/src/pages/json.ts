// The part of a page that shows what a program would have got.
import { STATUS_CODES } from 'node:http';
import { type TokenType, tokenClass } from 'fencelight';
import { html } from 'hono/html';
import type { Context } from '../http/context.js';
import type { Html, Json } from './content.js';

export interface Answer {
  status: number;
  data: Json;
}

/** Links are known by their key, so that a title that looks like one stays text. */
const LINK_KEYS = new Set(['url', 'highlight', 'next', 'previous', 'snippets', 'users', 'groups']);

const token = (type: TokenType, value: Json): Html =>
  html`<span class="${tokenClass(type)}">${JSON.stringify(value)}</span>`;

function print(value: Json, indent = '', key = ''): Html {
  if (typeof value === 'string') {
    const string = token('String.Double', value);
    return LINK_KEYS.has(key) ? html`<a href="${value}">${string}</a>` : string;
  }
  if (typeof value === 'number') return token('Number.Integer', value);
  if (typeof value !== 'object' || value === null) return token('Keyword.Constant', value);

  const inner = `${indent}  `;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const entries = Array.isArray(value)
    ? value.map((each) => print(each, inner, key))
    : Object.entries(value).map(([name, each]) => html`${token('Name.Tag', name)}: ${print(each, inner, name)}`);
  const lines = entries.map((entry, index) => html`${index > 0 && ','}\n${inner}${entry}`);
  return html`${open}${lines}${lines.length > 0 && `\n${indent}`}${close}`;
}

export function jsonPanel(c: Context, { status, data }: Answer): Html {
  const { pathname, search } = new URL(c.req.url);
  const jsonPath = `${pathname.replace(/(?:\/|\.api)$/, '') || '/'}.json${search}`;
  return html`<section class="card exchange" aria-label="The answer as JSON">
    <p>
      <code><b>${c.req.method}</b> ${pathname}${search}</code>
      <span class="status ${status < 400 ? 'good' : 'bad'}">${status} ${STATUS_CODES[status]}</span>
      ${status === 200 && html`<a href="${jsonPath}">Raw JSON</a>`}
    </p>
    <pre class="json" tabindex="0">${print(data)}</pre>
  </section>`;
}
