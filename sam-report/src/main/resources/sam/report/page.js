// The page's parts: sections, text, tables and downloads. All text goes in as text nodes, never as markup.

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const UNUSABLE = 'Not converged: do not use';
const ROWS_KEPT_TOGETHER = 25;
const LONGEST_UNBROKEN = 32;
const PLAIN = new Intl.NumberFormat('en', {maximumSignificantDigits: 4});
const WHOLE = new Intl.NumberFormat('en', {maximumFractionDigits: 0});

/** Four significant digits, and all those before the point. */
function brief(value) {
  if (!finite(value)) return '–';
  const size = Math.abs(value);
  if (size >= 1e13 || (size > 0 && size < 1e-4)) return value.toExponential(2);
  return (size >= 1000 ? WHOLE : PLAIN).format(value);
}

const fixed = (value, digits) => finite(value) ? value.toFixed(digits) : '–';
const three = value => fixed(value, 3);
const count = (n, noun) => `${n} ${noun}${n === 1 ? '' : 's'}`;
const capital = text => text.charAt(0).toUpperCase() + text.slice(1);
const listed = items => items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

function download(title, extension, blob) {
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  const link = element('a', {href: URL.createObjectURL(blob), download: `${name}${failed ? '-not-converged' : ''}.${extension}`});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

const button = (label, onclick) => element('button', {type: 'button', title: `Save as ${label}`, onclick}, label);

const overflows = new ResizeObserver(entries =>
  entries.forEach(({target}) => target.classList.toggle('wider', target.scrollWidth > target.clientWidth + 1)));

/** Lets a part that is wider than the screen scroll sideways. Its heading then says so. */
function scrolling(part) {
  const frame = element('div', {className: 'scroll'}, part);
  overflows.observe(frame);
  return frame;
}

function csvCell(value) {
  if (typeof value === 'number') return finite(value) ? String(value) : '';
  const text = String(value ?? '');
  const formula = /^\s*[=+\-@]/.test(text) && !/^-\d+(\.\d+)?$/.test(text);
  return `"${formula ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/** A heading that breaks only at spaces, and so keeps a range of ages whole. */
const unbroken = heading => heading.split(/( )/).map(word => word === ' ' ? word : element('span', {}, word));

/** A table of columns `[heading, key or function, format]`, with the `chosen` rows in bold. Its CSV has all the digits. No rows give no table. */
function table(title, all, columns, caption = '', chosen = () => false) {
  if (!all.length) return [];
  const values = all.map(row => columns.map(([, key]) => typeof key === 'function' ? key(row) : row[key]));
  const kinds = columns.map(([, , format], i) => ({className: format || values.some(row => typeof row[i] === 'number') ? 'number'
    : values.some(row => row[i]?.length > LONGEST_UNBROKEN) ? 'prose' : ''}));
  const show = (value, format = brief) =>
    typeof value === 'boolean' ? (value ? 'yes' : 'no') : typeof value === 'number' ? format(value) : value ?? '';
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

/** From a file of refits, those that failed with their causes, and those with warnings that the full fit has not. */
const troubles = (refits, file, ...columns) => [
  table(`${refits} that failed`, rows(file).filter(row => row.converged === false), [...columns, ['Cause', 'failure']]),
  folded(`${refits} with warnings`, table(`Warnings of the ${refits.toLowerCase()}`, rows(file).filter(row => row.converged && row.warnings),
    [...columns, ['Warnings', 'warnings']]))].flat();

const paragraph = text => element('p', {}, text);
const bullets = items => element('ul', {}, ...items.map(item => element('li', {}, item)));

function folded(title, ...parts) {
  const content = parts.flat(2);
  return content.length ? element('details', {}, element('summary', {}, title), ...content) : [];
}

/** Adds a section, unless it has nothing to show. One that cannot be drawn says so, and leaves the others. */
function section(title, draw) {
  let parts;
  try {
    parts = draw().flat(3);
  } catch (error) {
    console.error(error);
    parts = [paragraph(`This section could not be drawn from the result's files: ${error.message}`)];
  }
  if (!parts.length) return;
  const id = title.toLowerCase().replaceAll(' ', '-');
  document.querySelector('nav').append(element('a', {href: `#${id}`}, title));
  document.querySelector('main').append(element('section', {id}, element('h2', {}, title), ...parts));
}
