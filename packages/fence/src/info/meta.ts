import { type Item, readItems } from './items.js';
import { type LineMark, type Presentation, parseRanges } from './presentation.js';

/** What meta says besides how the block looks. */
export interface MetaFindings {
  /** From `lang="js"`. */
  lang?: string;
  /** The other pairs of an attribute list, of which some may be the lexer's options. */
  readonly attributes: Map<string, string>;
}

const LINE_KEYS = new Map<string, LineMark>([
  ['hl_lines', 'hll'],
  ['mark', 'hll'],
  ['ins', 'line-ins'],
  ['del', 'line-del'],
  ['focus', 'line-focus'],
  ['collapse', 'collapse'],
]);

const isOn = (value: string): boolean => !/^(?:false|no|off|0)$/i.test(value);
const toNumber = (value = ''): number | undefined => (/^\d{1,9}$/.test(value) ? Number(value) : undefined);

function readMarks({ key, form, value, suffix }: Item, view: Presentation): void {
  const kind = key === '' ? 'mark' : key;
  const isWord = (form === 'quoted' || form === 'slashed') && (kind === 'mark' || kind === 'ins' || kind === 'del');
  if (!isWord) view.markLines(LINE_KEYS.get(kind) as LineMark, parseRanges(value));
  else if (value !== '') {
    view.words.push({
      text: value,
      kind,
      slashed: form === 'slashed',
      occurrences: suffix ? parseRanges(suffix) : undefined,
    });
  }
}

/** Returns whether the key is one of ours. */
function readKeyed(item: Item, view: Presentation): boolean {
  const { key, form, value } = item;
  switch (key) {
    case 'title':
    case 'filename':
      if (form !== 'none') view.title = form === 'brackets' ? `[${value}]` : value;
      return true;
    case 'showlinenumbers':
    case ':line-numbers':
    case 'linenums': {
      const [first, step] = value.trim().split(/\s+/);
      view.numbered = toNumber(first) !== undefined || isOn(value);
      view.firstNumber = toNumber(first) ?? view.firstNumber;
      view.numberStep = toNumber(step) || view.numberStep;
      return true;
    }
    case 'linenos':
    case ':no-line-numbers':
      view.numbered = key === 'linenos' && isOn(value);
      return true;
    case 'startlinenumber':
    case 'startfrom':
    case 'linenostart':
      view.firstNumber = toNumber(value) ?? view.firstNumber;
      return true;
    case 'wrap':
      view.wrap = isOn(value);
      return true;
    case 'strict':
    case 'notations':
      view[key] = isOn(value);
      return true;
    default:
      if (LINE_KEYS.has(key)) readMarks(item, view);
      return LINE_KEYS.has(key);
  }
}

/** The inside of `{ .class #id key=value }`. */
function readAttributeList(list: string, view: Presentation, findings: MetaFindings): void {
  for (const item of readItems(list, true)) {
    const { key, form, value } = item;
    if (key !== '') {
      if (!readKeyed(item, view) && form !== 'none')
        findings.attributes.set(key, form === 'brackets' ? `[${value}]` : value);
    } else if (form === 'bare' && /^[.#][A-Za-z][\w-]*$/.test(value)) {
      if (value[0] === '#') view.id = value.slice(1);
      else if (/^\.number-?lines$/i.test(value)) view.numbered = true;
      else view.classes.push(value.slice(1));
    }
  }
}

/** Reads what follows the language and its options. What belongs to other tools is passed over. */
export function readMeta(meta: string, view: Presentation, findings: MetaFindings): void {
  for (const item of readItems(meta, false)) {
    const { key, form, value } = item;
    if (key === 'lang') findings.lang = value;
    else if (key !== '') readKeyed(item, view);
    else if (form === 'brackets') {
      // Lists of numbers are other tools' marks.
      if (!/^\s*\[\s*\d|^[\d\s,|-]*$/.test(value)) view.title ??= value.trim();
    } else if (form === 'braces' && !parseRanges(value)) readAttributeList(value, view, findings);
    else if (form !== 'bare') readMarks(item, view);
  }
}
