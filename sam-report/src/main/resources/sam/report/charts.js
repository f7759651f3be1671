// Figures on the page. Each is drawn when it nears the screen, so that a long page opens at once.

import {extent, position} from './axes.js';
import {finite, most, required} from './lists.js';
import {button, download, element, scrolling} from './page.js';
import {chartOptions, cutsLimits, layout, PRINT_WIDTH} from './panels.js';
import {inUnits} from './units.js';

const PRINT_HEIGHT = 840;

/** @type {Map<HTMLElement, Figure>} */
const figures = new Map();

/** @type {(holder: HTMLElement, width?: number) => void} */
function draw(holder, width = holder.clientWidth) {
  const figure = figures.get(holder);
  if (!figure || width === 0 || figure.drawnAt === width) return;
  const {height} = layout(figure, width);
  holder.style.height = `${height}px`;
  echarts.getInstanceByDom(holder)?.dispose();
  echarts.init(holder, null, {renderer: 'svg', width, height}).setOption(chartOptions(figure, width));
  figure.drawnAt = width;
}

/** Draws the figures that are out of sight too, for a script that reads or times the page. */
export function drawAll(within = Infinity) {
  [...figures.keys()].filter(holder => holder.getBoundingClientRect().top < within).forEach(holder => draw(holder));
}

const nearScreen = new IntersectionObserver(
  entries => entries.filter(entry => entry.isIntersecting).forEach(entry => draw(/** @type {HTMLElement} */ (entry.target))), {rootMargin: '300px'});

/** Gives every figure its room at the present width, and draws those in sight. */
export function arrange() {
  for (const {holder, figure, width} of [...figures].map(([each, own]) => ({holder: each, figure: own, width: each.clientWidth}))) {
    if (width > 0 && figure.drawnAt !== width) {
      echarts.getInstanceByDom(holder)?.dispose();
      figure.drawnAt = 0;
      holder.style.height = `${layout(figure, width).height}px`;
    }
    nearScreen.unobserve(holder);
    nearScreen.observe(holder);
  }
}

/** @type {HTMLDetailsElement[]} */
let unfolded = [];
addEventListener('resize', () => matchMedia('print').matches || arrange());
addEventListener('beforeprint', () => {
  nearScreen.disconnect();
  unfolded = [...document.querySelectorAll('details')].filter(details => !details.open);
  unfolded.forEach(details => details.open = true);
  for (const [holder, figure] of figures) {
    // Figures are drawn wide and then shrunk, until each fits on one sheet.
    let width = 1.4 * PRINT_WIDTH;
    while (layout(figure, width).height * PRINT_WIDTH / width > PRINT_HEIGHT) width += 40;
    draw(holder, width);
    holder.style.zoom = String(PRINT_WIDTH / width);
  }
});
addEventListener('afterprint', () => {
  unfolded.forEach(details => details.open = false);
  figures.forEach((figure, holder) => holder.style.zoom = '');
  arrange();
});

/** @type {(holder: HTMLElement) => Blob} */
function svgOf(holder) {
  draw(holder);
  return new Blob([new XMLSerializer().serializeToString(required(holder.querySelector('svg')))], {type: 'image/svg+xml'});
}

/** @type {(title: string, holder: HTMLElement) => void} */
function savePng(title, holder) {
  const image = new Image();
  image.onload = () => {
    const canvas = element('canvas', {width: 2 * image.width, height: 2 * image.height});
    required(canvas.getContext('2d')).drawImage(image, 0, 0, canvas.width, canvas.height);
    URL.revokeObjectURL(image.src);
    canvas.toBlob(blob => download(title, 'png', required(blob)));
  };
  image.src = URL.createObjectURL(svgOf(holder));
}

/**
 * A figure of panels. Those with nothing to show are left out.
 * @type {(title: string, all: Panel[], caption: string, look?: FigureLook) => Part}
 */
export function chart(title, all, caption, look = {}) {
  /** @type {(panel: Panel) => Mark[]} */
  const visible = panel => panel.marks.filter(mark => mark.points.some(point => finite(point.x) && finite(position(panel.y, point.y))));
  /** @type {(panel: Panel, axis: 'x' | 'y') => Axis} */
  const named = (panel, axis) => panel[axis].kind
    ? inUnits(panel[axis], most(panel.marks.flatMap(mark => mark.points.map(point => point[axis])).filter(finite))) : panel[axis];
  const own = all.map(panel => ({...panel, marks: visible(panel), x: named(panel, 'x'), y: named(panel, 'y')}))
    .filter(panel => panel.marks.some(mark => !mark.guide));
  const panels = own.map(panel => panel.y.shared ? {...panel, y: {...panel.y, covers: own.map(each => extent(each).high)}} : panel);
  if (!panels.length) return [];
  const holder = element('div', {role: 'img', ariaLabel: title});
  if (look.years) holder.style.minWidth = `${Math.min(1.3 * PRINT_WIDTH, 120 + 9 * look.years)}px`;
  const figure = {...look, panels};
  figures.set(holder, figure);
  const cut = cutsLimits(figure) ? ' Some limits run beyond the axis; hover for their values.' : '';
  return element('figure', {className: 'chart'},
    element('header', {}, element('h3', {}, title),
      button('SVG', () => download(title, 'svg', svgOf(holder))), button('PNG', () => savePng(title, holder))),
    look.years ? scrolling(holder) : holder, element('figcaption', {}, caption + cut));
}
