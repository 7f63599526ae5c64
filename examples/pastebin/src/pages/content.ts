import type { html } from 'hono/html';

export type Html = ReturnType<typeof html>;

export type Json = string | number | boolean | null | undefined | Json[] | { [key: string]: Json };
