// The pages of the browsable API. Each has forms for just what the visitor may do.
import { STATUS_CODES } from 'node:http';
import { html } from 'hono/html';
import { csrfToken } from '../auth/csrf.js';
import type { FieldErrors, HttpError } from '../errors.js';
import type { Fields } from '../http/body.js';
import type { Context } from '../http/context.js';
import type { Paged } from '../http/paging.js';
import type { Resource, Row } from '../resources/resource.js';
import type { Html } from './content.js';
import { csrfInput, formFields, hiddenInput } from './forms.js';
import { loginPath, type Page } from './layout.js';
import { counted } from './views.js';

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);
const pathOf = ({ name }: Resource, item?: Row): string => (item ? `/${name}/${item.id}/` : `/${name}/`);
const permitted = ({ var: { user } }: Context, resource: Resource, item?: Row): boolean =>
  user !== undefined && resource.permits(user, item);

function saveForm(c: Context, resource: Resource, item?: Row, sent?: Fields, errors?: FieldErrors): Html {
  return html`<form class="fields" method="post" action="${pathOf(resource, item)}">
    ${csrfInput(csrfToken(c))}${item && hiddenInput('_method', 'PUT')}
    ${formFields(resource.controls(item), { ...resource.values(item), ...sent }, errors)}
    <button>${item ? 'Save' : 'Create'} ${resource.singular}</button>
  </form>`;
}

function changeForms(c: Context, resource: Resource, item: Row): Html {
  return html`<details class="card"><summary>Edit</summary>${saveForm(c, resource, item)}</details>
    <details class="card">
      <summary>Delete</summary>
      <form method="post" action="${pathOf(resource, item)}">
        ${csrfInput(csrfToken(c))}${hiddenInput('_method', 'DELETE')}
        <p>${resource.warning}</p>
        <button class="danger">Delete ${resource.singular}</button>
      </form>
    </details>`;
}

function pager({ number, last }: Paged<Row>): Html {
  const link = (page: number, label: string): Html | false =>
    page >= 1 && page <= last && page !== number && html`<a href="?page=${page}">${label}</a>`;
  return html`<nav class="pager" aria-label="Pages">
    ${link(1, 'Oldest')}${link(number - 1, 'Previous')}
    <span>Page ${number} of ${last}</span>
    ${link(number + 1, 'Next')}${link(last, 'Newest')}
  </nav>`;
}

export function homePage(c: Context, resources: Resource[]): Page {
  const tiles = resources.map(
    (resource) => html`<a class="card" href="${pathOf(resource)}">
      <h2>${counted(resource.table.count(), resource.singular)}</h2>
      <p>${resource.description}</p>
    </a>`,
  );
  return {
    title: 'Share highlighted code',
    lead: `Every page here is also an API: ask for JSON, as in curl ${c.var.origin}/snippets/`,
    content: html`<div class="tiles">${tiles}</div>`,
  };
}

export function listPage(c: Context, resource: Resource, paged: Paged<Row>): Page {
  const cards = paged.items.map(
    (item) => html`<article class="card">
      <h2><a href="${pathOf(resource, item)}">${resource.label(item)}</a></h2>
      ${resource.view(item, true)}
    </article>`,
  );
  const form =
    permitted(c, resource) &&
    html`<details class="card" ${paged.count === 0 && 'open'}>
      <summary>New ${resource.singular}</summary>${saveForm(c, resource)}
    </details>`;
  return {
    title: capitalized(resource.name),
    lead: resource.description,
    themes: paged.items.flatMap((item) => resource.themes?.(item) ?? []),
    content: html`${form}${cards}${paged.count === 0 && html`<p class="empty">No ${resource.name} yet.</p>`}
      ${paged.last > 1 && pager(paged)}`,
  };
}

export function itemPage(c: Context, resource: Resource, item: Row): Page {
  return {
    title: resource.label(item),
    themes: resource.themes?.(item),
    content: html`<article class="card">${resource.view(item, false)}</article>
      ${permitted(c, resource, item) && changeForms(c, resource, item)}`,
  };
}

/** The form again, with what was typed and what is wrong with it. */
export function retryPage(
  c: Context,
  resource: Resource,
  item: Row | undefined,
  sent: Fields,
  errors: FieldErrors,
): Page {
  return {
    title: item ? `Edit ${resource.label(item)}` : `New ${resource.singular}`,
    alert: 'Nothing was saved. See the messages below.',
    content: html`<div class="card">${saveForm(c, resource, item, sent, errors)}</div>`,
  };
}

export function errorPage(c: Context, { status, message }: HttpError): Page {
  const signIn = !c.var.user && (status === 401 || status === 403);
  return {
    title: STATUS_CODES[status] ?? 'Error',
    alert: message,
    content: html`<p>${signIn ? html`<a href="${loginPath(c)}">Go to the sign-in page</a>` : html`<a href="/">Go to the start</a>`}</p>`,
  };
}
