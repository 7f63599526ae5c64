import type { Fields } from '../http/body.js';
import type { Context } from '../http/context.js';
import type { Html, Json } from '../pages/content.js';
import type { Control } from '../pages/forms.js';
import type { Table } from '../store/table.js';
import type { User } from '../store/users.js';

export interface Row {
  id: number;
}

/** All that tells snippets, users and groups apart. Their routes and pages are made from it. */
export interface Resource<Item extends Row = Row> {
  /** The first part of the path. */
  name: string;
  singular: string;
  description: string;
  table: Table<Item, unknown>;

  /** Whether a user may change the item or, without one, create one. */
  permits(user: User, item?: Item): boolean;
  /** What those who may not are told. */
  refusal: string;

  /** The item's JSON, apart from its id and url. */
  present(c: Context, item: Item): Record<string, Json>;
  /** What PATCH and the form start from; without an item, the defaults. */
  values(item?: Item): Fields;
  /** Validates and stores the fields, and gives the id. */
  save(fields: Fields, user: User, item?: Item): number | Promise<number>;
  remove(item: Item): void;

  label(item: Item): string;
  /** The item on its own page or, briefly, in a list. */
  view(item: Item, brief: boolean): Html;
  /** The themes whose stylesheets `view` needs. */
  themes?(item: Item): string[];
  controls(item?: Item): Control[];
  /** What deleting it takes away. */
  warning: string;
}
