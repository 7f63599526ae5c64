// How each kind of item is shown to a person.
import { html, raw } from 'hono/html';
import { renderBlock } from '../highlighting.js';
import type { Group } from '../store/groups.js';
import type { Snippet } from '../store/snippets.js';
import type { Html } from './content.js';

const PREVIEW_LINES = 6;
const PREVIEW_LENGTH = 1000;
const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' });

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function snippetView(snippet: Snippet, brief: boolean): Html {
  const { id, owner, ownerId, created, language, style } = snippet;
  const lines = snippet.code.trimEnd().split('\n');
  const code = brief ? lines.slice(0, PREVIEW_LINES).join('\n').slice(0, PREVIEW_LENGTH) : snippet.code;
  return html`<p class="facts">
      <a href="/users/${ownerId}/">${owner}</a>
      <time datetime="${created}">${DATE.format(new Date(created))} UTC</time>
      <span>${counted(lines.length, 'line')}</span>
      <code>${language}</code>
      <a class="end" href="/snippets/${id}/highlight/">Highlighted page</a>
    </p>
    <div data-style="${style}">${raw(renderBlock({ ...snippet, code }))}</div>`;
}

export function userView(snippetIds: number[], brief: boolean): Html {
  const links = brief ? [] : snippetIds.map((id) => html`<a href="/snippets/${id}/">#${id}</a>`);
  return html`<p class="facts"><span>${counted(snippetIds.length, 'snippet')}</span>${links}</p>`;
}

export function groupView({ members }: Group, brief: boolean): Html {
  const names = brief ? [] : members.map((name) => html`<code>${name}</code>`);
  return html`<p class="facts"><span>${counted(members.length, 'member')}</span>${names}</p>`;
}
