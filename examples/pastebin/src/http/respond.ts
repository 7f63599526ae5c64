import { accepts } from 'hono/accepts';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Json } from '../pages/content.js';
import { layout, type Page } from '../pages/layout.js';
import type { Context } from './context.js';

/** A suffix decides, and otherwise the Accept header. */
export function wantsHtml(c: Context): boolean {
  const suffix = /\.(json|api)$/.exec(c.req.path)?.[1];
  if (suffix) return suffix === 'api';
  const supports = ['application/json', 'text/html'];
  return accepts(c, { header: 'Accept', supports, default: 'application/json' }) === 'text/html';
}

/** Answers with `data` as JSON, or with the page that shows it. */
export function respond(
  c: Context,
  status: ContentfulStatusCode,
  data: Json,
  page: () => Page,
): Response | Promise<Response> {
  if (wantsHtml(c)) return c.html(layout(c, page(), { status, data }), status);
  return c.body(`${JSON.stringify(data)}\n`, status, { 'Content-Type': 'application/json' });
}
