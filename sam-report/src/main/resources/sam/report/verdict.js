// The verdict, as the library gave it.

import {bullets, element, elements, folded, paragraph} from './page.js';
import {stored} from './results.js';
import {capital} from './text.js';

export function verdict() {
  const {status, findings} = stored.verdict;
  return element('div', {}, paragraph(status.join(' ')), element('ul', {className: 'verdict'}, ...findings.map(({level, text, details}) =>
    element('li', {className: level}, element('b', {}, capital(level)),
      element('span', {}, ...details.length ? elements(folded(text, bullets(details))) : [text])))));
}
