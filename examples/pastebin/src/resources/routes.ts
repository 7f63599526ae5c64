import type { Hono } from 'hono';
import { requireUser } from '../auth/identify.js';
import { HttpError, ValidationError } from '../errors.js';
import { type Body, CSRF_FIELD, fieldsOf } from '../http/body.js';
import type { Context, Env } from '../http/context.js';
import { endpoint, type Handler, idParameter } from '../http/endpoint.js';
import { paginate } from '../http/paging.js';
import { respond, wantsHtml } from '../http/respond.js';
import type { Json } from '../pages/content.js';
import { itemPage, listPage, retryPage } from '../pages/pages.js';
import type { Store } from '../store/index.js';
import type { User } from '../store/users.js';
import type { Resource, Row } from './resource.js';

/** A form of the browsable API is answered with a redirect, so that reloading does not send it again. */
const isFromPage = (c: Context, body: Body): boolean => wantsHtml(c) && CSRF_FIELD in body.fields;

export function resourceRoutes(app: Hono<Env>, store: Store, resource: Resource): void {
  const listPath = `/${resource.name}/`;
  const url = (c: Context, item: Row): string => `${c.var.origin}${listPath}${item.id}/`;
  const present = (c: Context, item: Row): Json => ({ id: item.id, url: url(c, item), ...resource.present(c, item) });

  function find(id: number): Row {
    const item = resource.table.find(id);
    if (!item) throw new HttpError(404, `There is no such ${resource.singular}.`);
    return item;
  }

  function authorize(c: Context, item?: Row): User {
    const user = requireUser(c, store);
    if (!resource.permits(user, item)) throw new HttpError(403, resource.refusal);
    return user;
  }

  function show(c: Context, item: Row, status: 200 | 201 = 200): Response | Promise<Response> {
    return respond(c, status, present(c, item), () => itemPage(c, resource, item));
  }

  async function save(c: Context, body: Body, item?: Row, { partial = false } = {}): Promise<Response> {
    const user = authorize(c, item);
    const fields = { ...(partial && resource.values(item)), ...fieldsOf(body) };
    try {
      const saved = find(await resource.save(fields, user, item));
      if (isFromPage(c, body)) return c.redirect(`${listPath}${saved.id}/`, 303);
      if (!item) c.header('Location', url(c, saved));
      return show(c, saved, item ? 200 : 201);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      return respond(c, 400, error.fields, () => retryPage(c, resource, item, fields, error.fields));
    }
  }

  const list: Handler = (c) => {
    const paged = paginate(c, resource.table);
    const { count, next, previous, items } = paged;
    const results = items.map((item) => present(c, item));
    return respond(c, 200, { count, next, previous, results }, () => listPage(c, resource, paged));
  };

  const remove: Handler = (c, body) => {
    const item = find(idParameter(c));
    authorize(c, item);
    resource.remove(item);
    return isFromPage(c, body) ? c.redirect(listPath, 303) : c.body(null, 204);
  };

  endpoint(app, listPath, { GET: list, POST: (c, body) => save(c, body) });
  endpoint(app, `${listPath}:id/`, {
    GET: (c) => show(c, find(idParameter(c))),
    PUT: (c, body) => save(c, body, find(idParameter(c))),
    PATCH: (c, body) => save(c, body, find(idParameter(c)), { partial: true }),
    DELETE: remove,
  });
}
