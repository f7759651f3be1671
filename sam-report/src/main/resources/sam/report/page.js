// The page's parts: sections, text, tables and downloads. All text goes in as text nodes, never as markup.

import {finite, required} from './lists.js';
import {failed, rows} from './results.js';
import {brief} from './text.js';

/** @type {<K extends keyof Tags>(tag: K, properties: Partial<Tags[K]>, ...children: (Node | string)[]) => Tags[K]} */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @type {(part: Part) => HTMLElement[]} */
export const elements = part => Array.isArray(part) ? part.flatMap(elements) : [part];

export const UNUSABLE = 'Not converged: do not use';
const ROWS_KEPT_TOGETHER = 25;
const LONGEST_UNBROKEN = 32;

/** @type {(title: string, extension: string, blob: Blob) => void} */
export function download(title, extension, blob) {
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  const link = element('a', {href: URL.createObjectURL(blob), download: `${name}${failed ? '-not-converged' : ''}.${extension}`});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** @type {(label: string, onclick: () => void) => HTMLElement} */
export const button = (label, onclick) => element('button', {type: 'button', title: `Save as ${label}`, onclick}, label);

const overflows = new ResizeObserver(entries =>
  entries.forEach(({target}) => target.classList.toggle('wider', target.scrollWidth > target.clientWidth + 1)));

/**
 * Lets a part that is wider than the screen scroll sideways. Its heading then says so.
 * @type {(part: HTMLElement) => HTMLElement}
 */
export function scrolling(part) {
  const frame = element('div', {className: 'scroll'}, part);
  overflows.observe(frame);
  return frame;
}

/** @type {(value: unknown) => string} */
function csvCell(value) {
  if (typeof value === 'number') return finite(value) ? String(value) : '';
  const text = String(value ?? '');
  const formula = /^\s*[=+\-@]/.test(text) && !/^-\d+(\.\d+)?$/.test(text);
  return `"${formula ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/**
 * A heading that breaks only at spaces, and so keeps a range of ages whole.
 * @type {(heading: string) => (HTMLElement | string)[]}
 */
const unbroken = heading => heading.split(/( )/).map(word => word === ' ' ? word : element('span', {}, word));

/**
 * A table of columns `[heading, key or function, format]`, with the `chosen` rows in bold. Its CSV has all the digits. No rows give no table.
 * @type {<T>(title: string, all: T[], columns: Column<NoInfer<T>>[], caption?: string, chosen?: (row: T) => boolean) => Part}
 */
export function table(title, all, columns, caption = '', chosen = () => false) {
  if (!all.length) return [];
  const values = all.map(row => columns.map(([, key]) => typeof key === 'function' ? key(row) : /** @type {Cells} */ (row)[key]));
  const kinds = columns.map(([, , format], i) => ({className: format || values.some(row => typeof row[i] === 'number') ? 'number'
    : values.some(row => String(row[i]).length > LONGEST_UNBROKEN) ? 'prose' : ''}));
  /** @type {(value: unknown, format?: (value: number) => string) => string} */
  const show = (value, format = brief) =>
    typeof value === 'boolean' ? (value ? 'yes' : 'no') : typeof value === 'number' ? format(value) : String(value ?? '');
  const head = element('tr', {}, ...columns.map(([heading], i) => element('th', kinds[i], ...unbroken(heading))));
  const body = values.map((row, r) =>
    element('tr', {className: chosen(all[r]) ? 'chosen' : ''}, ...row.map((value, i) => element('td', kinds[i], show(value, columns[i][2])))));
  const save = () => {
    const lines = [columns.map(([heading]) => heading), ...values].map(row => row.map(csvCell).join(',') + '\n');
    download(title, 'csv', new Blob(['\uFEFF', ...lines], {type: 'text/csv'}));
  };
  return element('figure', {className: all.length > ROWS_KEPT_TOGETHER ? 'long' : ''},
    element('header', {}, element('h3', {}, title), button('CSV', save)),
    ...failed ? [element('div', {className: 'unusable'}, UNUSABLE)] : [],
    scrolling(element('table', {}, element('thead', {}, head), element('tbody', {}, ...body))),
    element('figcaption', {}, caption));
}

/** @type {(shown: boolean, ...columns: Column<Row>[]) => Column<Row>[]} */
export const columnsIf = (shown, ...columns) => shown ? columns : [];

/**
 * From a file of refits, those that failed with their causes, and those with warnings that the full fit has not.
 * @type {(refits: string, file: string, ...columns: Column<Row>[]) => Part}
 */
export const troubles = (refits, file, ...columns) => [
  table(`${refits} that failed`, rows(file).filter(row => row.converged === false), [...columns, ['Cause', 'failure']]),
  folded(`${refits} with warnings`, table(`Warnings of the ${refits.toLowerCase()}`, rows(file).filter(row => row.converged && row.warnings),
    [...columns, ['Warnings', 'warnings']]))];

/** @type {(text: string) => HTMLElement} */
export const paragraph = text => element('p', {}, text);

/** @type {(items: string[]) => HTMLElement} */
export const bullets = items => element('ul', {}, ...items.map(item => element('li', {}, item)));

/** @type {(title: string, ...parts: Part[]) => Part} */
export function folded(title, ...parts) {
  const content = elements(parts);
  return content.length ? element('details', {}, element('summary', {}, title), ...content) : [];
}

/**
 * Adds a section, unless it has nothing to show. One that cannot be drawn says so, and leaves the others.
 * @type {(title: string, draw: () => Part) => void}
 */
export function section(title, draw) {
  let parts;
  try {
    parts = elements(draw());
  } catch (error) {
    console.error(error);
    parts = [paragraph(`This section could not be drawn from the result's files: ${error instanceof Error ? error.message : error}`)];
  }
  if (!parts.length) return;
  const id = title.toLowerCase().replaceAll(' ', '-');
  required(document.querySelector('nav')).append(element('a', {href: `#${id}`}, title));
  required(document.querySelector('main')).append(element('section', {id}, element('h2', {}, title), ...parts));
}
