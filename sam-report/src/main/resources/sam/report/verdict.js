// The verdict, as the library gave it.

function verdict() {
  const {status, findings} = stored.verdict;
  return element('div', {}, paragraph(status.join(' ')), element('ul', {className: 'verdict'}, ...findings.map(({level, text, details}) =>
    element('li', {className: level}, element('b', {}, capital(level)),
      element('span', {}, ...details.length ? [folded(text, bullets(details))].flat() : [text])))));
}
