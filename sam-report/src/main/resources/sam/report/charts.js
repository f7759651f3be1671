// Figures on the page. Each is drawn when it nears the screen, so that a long page opens at once.

const PRINT_WIDTH = 680;
const PRINT_HEIGHT = 840;
const figures = new Map();

function draw(holder, width = holder.clientWidth) {
  const figure = figures.get(holder);
  if (width === 0 || figure.drawnAt === width) return;
  const {height} = layout(figure, width);
  holder.style.height = `${height}px`;
  echarts.getInstanceByDom(holder)?.dispose();
  echarts.init(holder, null, {renderer: 'svg', width, height}).setOption(chartOptions(figure, width));
  figure.drawnAt = width;
}

const nearScreen = new IntersectionObserver(
  entries => entries.filter(entry => entry.isIntersecting).forEach(entry => draw(entry.target)), {rootMargin: '300px'});

/** Gives every figure its room at the present width, and draws those in sight. */
function arrange() {
  for (const [holder, width] of [...figures.keys()].map(each => [each, each.clientWidth])) {
    if (width > 0 && figures.get(holder).drawnAt !== width) {
      echarts.getInstanceByDom(holder)?.dispose();
      figures.get(holder).drawnAt = 0;
      holder.style.height = `${layout(figures.get(holder), width).height}px`;
    }
    nearScreen.unobserve(holder);
    nearScreen.observe(holder);
  }
}

let unfolded = [];
addEventListener('resize', () => matchMedia('print').matches || arrange());
addEventListener('beforeprint', () => {
  nearScreen.disconnect();
  unfolded = [...document.querySelectorAll('details:not([open])')];
  unfolded.forEach(details => details.open = true);
  for (const [holder, figure] of figures) {
    // Figures are drawn wide and then shrunk, until each fits on one sheet.
    let width = 1.4 * PRINT_WIDTH;
    while (layout(figure, width).height * PRINT_WIDTH / width > PRINT_HEIGHT) width += 40;
    draw(holder, width);
    holder.style.zoom = PRINT_WIDTH / width;
  }
});
addEventListener('afterprint', () => {
  unfolded.forEach(details => details.open = false);
  figures.forEach((figure, holder) => holder.style.zoom = '');
  arrange();
});

function svgOf(holder) {
  draw(holder);
  return new Blob([new XMLSerializer().serializeToString(holder.querySelector('svg'))], {type: 'image/svg+xml'});
}

function savePng(title, holder) {
  const image = new Image();
  image.onload = () => {
    const canvas = element('canvas', {width: 2 * image.width, height: 2 * image.height});
    canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
    URL.revokeObjectURL(image.src);
    canvas.toBlob(blob => download(title, 'png', blob));
  };
  image.src = URL.createObjectURL(svgOf(holder));
}

/**
 * A figure of panels. `look` has its `columns`, a panel's `height` and `narrowest` width, the kind of `hover`, and whether even one
 * name gets a `legend`. One with a symbol for each of so many `years` scrolls sideways where they would run together.
 */
function chart(title, all, caption, look = {}) {
  const visible = panel => panel.marks.filter(mark => mark.points.some(point => finite(point.x) && finite(position(panel.y, point.y))));
  const named = (panel, axis) => panel[axis].kind
    ? inUnits(panel[axis], most(panel.marks.flatMap(mark => mark.points.map(point => point[axis])).filter(finite))) : panel[axis];
  const own = all.map(panel => ({...panel, marks: visible(panel), x: named(panel, 'x'), y: named(panel, 'y')}))
    .filter(panel => panel.marks.some(mark => !mark.guide));
  const panels = own.map(panel => panel.y.shared ? {...panel, y: {...panel.y, covers: own.map(each => extent(each).high)}} : panel);
  if (!panels.length) return [];
  const holder = element('div', {role: 'img', ariaLabel: title});
  if (look.years) holder.style.minWidth = `${Math.min(1.3 * PRINT_WIDTH, 120 + 9 * look.years)}px`;
  figures.set(holder, {...look, panels});
  const cut = cutsLimits(figures.get(holder)) ? ' Some limits run beyond the axis; hover for their values.' : '';
  return element('figure', {className: 'chart'},
    element('header', {}, element('h3', {}, title),
      button('SVG', () => download(title, 'svg', svgOf(holder))), button('PNG', () => savePng(title, holder))),
    look.years ? scrolling(holder) : holder, element('figcaption', {}, caption + cut));
}
