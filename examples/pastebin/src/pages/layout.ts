// The `html` tag escapes every value that it is given, so users' text stays text.
import { html } from 'hono/html';
import { csrfToken } from '../auth/csrf.js';
import type { Context } from '../http/context.js';
import type { Html } from './content.js';
import { csrfInput } from './forms.js';
import { type Answer, jsonPanel } from './json.js';

export interface Page {
  title: string;
  lead?: string;
  alert?: string;
  content: Html;
  /** The themes that its code is shown in. */
  themes?: string[];
  narrow?: boolean;
}

const SECTIONS = { '/snippets': 'Snippets', '/users': 'Users', '/groups': 'Groups' };

/** The address to sign in at, and come back here from. */
export function loginPath(c: Context): string {
  const { pathname, search } = new URL(c.req.url);
  const next = pathname.startsWith('/api-auth/') ? '/' : pathname + search;
  return `/api-auth/login/?next=${encodeURIComponent(next)}`;
}

function account(c: Context): Html {
  const { user, session } = c.var;
  if (!user) return html`<a href="${loginPath(c)}">Sign in</a>`;
  return html`<a href="/users/${user.id}/">${user.username}</a>
    ${
      session &&
      html`<form method="post" action="/api-auth/logout/">
        ${csrfInput(csrfToken(c))}<button class="quiet">Sign out</button>
      </form>`
    }`;
}

export function layout(c: Context, { title, lead, alert, content, themes, narrow }: Page, answer?: Answer): Html {
  const links = Object.entries(SECTIONS).map(
    ([path, label]) => html`<a href="${path}/" aria-current="${String(c.req.path.startsWith(path))}">${label}</a>`,
  );
  const sheets = [...new Set(themes)].map((theme) => html`<link rel="stylesheet" href="/static/themes/${theme}.css">`);
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Pastebin</title>
  <link rel="icon" href="/static/icon.svg">
  <link rel="stylesheet" href="/static/site.css">
  ${sheets}
</head>
<body>
  <header>
    <a class="brand" href="/"><img src="/static/icon.svg" alt="" width="26" height="26">Pastebin</a>
    <nav>${links}</nav>
    <div class="account">${account(c)}</div>
  </header>
  <main class="${narrow ? 'narrow' : ''}">
    <h1>${title}</h1>
    ${lead && html`<p class="lead">${lead}</p>`}
    ${alert && html`<p class="alert" role="alert">${alert}</p>`}
    ${content}
    ${answer && jsonPanel(c, answer)}
  </main>
</body>
</html>
`;
}
