// Measures a report as the browser has laid it out. A check returns what is wrong.
const shown = (selector, root = document) =>
  [...root.querySelectorAll(selector)].filter(element => element.getClientRects().length > 0);
const box = element => element.getBoundingClientRect();

// Points of a map's track, which has only straight pieces. The browser's getPointAtLength would take seconds.
function along(path, step) {
  const corners = [...path.getAttribute('d').matchAll(/([ML])(\S+) ([^ML]+)/g)]
    .map(([, command, x, y]) => ({joined: command === 'L', x: +x, y: +y}));
  return corners.flatMap((to, index) => {
    const from = to.joined ? corners[index - 1] : to;
    const count = Math.round(Math.hypot(to.x - from.x, to.y - from.y) / step);
    return Array.from({length: count}, (_, i) =>
      ({x: from.x + (to.x - from.x) * i / count, y: from.y + (to.y - from.y) * i / count}));
  });
}

function cutOff() {
  const scrolling = shown('html, .wide, .tile, td').filter(each => each.scrollWidth > each.clientWidth + 1);
  const clipped = shown('svg text').filter(text =>
    box(text).left < box(text.ownerSVGElement).left - 1 || box(text).right > box(text.ownerSVGElement).right + 1);
  return [...scrolling, ...clipped].map(each => each.tagName + ': ' + each.textContent.slice(0, 60));
}

function tooSmall() {
  return shown('svg text')
    .filter(text => parseFloat(getComputedStyle(text).fontSize) * text.ownerSVGElement.getScreenCTM().a < 9.5)
    .map(text => text.textContent);
}

function mixedPrecision() {
  return shown('table:not(.rows)').flatMap(table => [...table.tHead.rows[0].cells]
    .filter((heading, column) => new Set([...table.tBodies[0].rows]
      .map(row => row.cells[column].textContent.match(/^[-+−<]?[\d,]+\.?(\d*)(%| of [\d,.]+)?$/))
      .filter(figure => figure)
      .map(figure => figure[1].length)).size > 1)
    .map(heading => heading.textContent));
}

// Names of ports that a track or another name runs through. A text's box is taller than its letters.
function crossedNames() {
  return shown('svg:has(.land)').flatMap(map => {
    const points = shown('.track', map).flatMap(track => along(track, 4));
    const names = shown('text', map).map(text => ({text: text.textContent, at: text.getBBox()}));
    const holds = (at, x, y) => x > at.x && x < at.x + at.width && y > at.y + 2 && y < at.y + at.height - 2;
    return names
      .filter(name => points.some(point => holds(name.at, point.x, point.y))
        || names.some(other => other !== name && holds(name.at, other.at.x, other.at.y + other.at.height / 2)))
      .map(name => name.text);
  });
}

// The largest share of any track that lies under later ones.
function mostHidden() {
  return Math.max(...shown('#map svg:has(.land)').flatMap(map => shown('.track', map).map((track, index, tracks) => {
    const points = along(track, 3);
    return points.filter(point => tracks.slice(index + 1).some(later => later.isPointInStroke(point))).length
      / points.length;
  })));
}

const namedPorts = () => new Set(shown('#legs svg text').map(text => text.textContent)).size;

function landShare() {
  const land = shown('#map .land')[0];
  const {width, height} = land.ownerSVGElement.viewBox.baseVal;
  return Array.from({length: 400}, (_, i) => new DOMPoint((i % 20 + .5) * width / 20, (i + .5) * height / 400))
    .filter(point => land.isPointInFill(point)).length / 400;
}

// The share of a Letter page that is printed on before something that cannot be split moves to the next.
function firstPageFilled() {
  const page = 965;
  const pushed = shown('main *').find(each =>
    getComputedStyle(each).breakInside === 'avoid' && box(each).top + scrollY < page && box(each).bottom + scrollY > page);
  return pushed ? (box(pushed).top + scrollY) / page : 1;
}
