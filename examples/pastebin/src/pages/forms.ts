import { html } from 'hono/html';
import type { FieldErrors } from '../errors.js';
import { CSRF_FIELD, type Fields } from '../http/body.js';
import { flag } from '../resources/fields.js';
import type { Html } from './content.js';

export interface Control {
  name: string;
  label: string;
  type: 'text' | 'password' | 'textarea' | 'select' | 'checkbox';
  required?: boolean;
  /** Whether it shares a row with another. */
  narrow?: boolean;
  hint?: string;
  autocomplete?: string;
  /** The options of a select, or the suggestions for a text. */
  choices?: string[];
}

export const hiddenInput = (name: string, value: string): Html =>
  html`<input type="hidden" name="${name}" value="${value}">`;

export const csrfInput = (token = ''): Html => hiddenInput(CSRF_FIELD, token);

/** What was sent may be any JSON. */
function asText(value: unknown): string {
  if (Array.isArray(value)) return value.filter((each) => typeof each === 'string').join(', ');
  return typeof value === 'string' ? value : '';
}

function input({ name, type, required, autocomplete = 'off', choices }: Control, value: string, bad: boolean): Html {
  const shared = html`id="${name}" name="${name}" aria-describedby="${name}-notes" aria-invalid="${String(bad)}"
    ${required && 'required'} ${bad && 'autofocus'}`;
  const options = choices
    ?.toSorted()
    .map((choice) => html`<option ${choice === value && 'selected'}>${choice}</option>`);
  if (type === 'select') return html`<select ${shared}>${options}</select>`;
  // A parser drops the first newline in a text area. It must not be the code's.
  if (type === 'textarea') return html`<textarea ${shared} rows="10" spellcheck="false">\n${value}</textarea>`;
  return html`<input ${shared} type="${type}" value="${type === 'text' && value}" autocomplete="${autocomplete}"
    autocapitalize="none" ${options && html`list="${name}-choices"`}>
    ${options && html`<datalist id="${name}-choices">${options}</datalist>`}`;
}

function field(control: Control, value: unknown, messages: string[] = []): Html {
  const { name, label, type, narrow, hint } = control;
  const body =
    type === 'checkbox'
      ? html`${hiddenInput(name, 'false')}<label class="check"><input type="checkbox" name="${name}" value="true"
          aria-describedby="${name}-notes" ${flag.safeParse(value).data && 'checked'}>${label}</label>`
      : html`<label for="${name}">${label}</label>${input(control, asText(value), messages.length > 0)}`;
  return html`<div class="field ${narrow && 'half'}">
    ${body}
    <div id="${name}-notes">
      ${messages.map((message) => html`<p class="error">${message}</p>`)}${hint && html`<p class="hint">${hint}</p>`}
    </div>
  </div>`;
}

export function formFields(controls: Control[], values: Fields, errors: FieldErrors = {}): Html[] {
  return controls.map((control) => field(control, values[control.name], errors[control.name]));
}
