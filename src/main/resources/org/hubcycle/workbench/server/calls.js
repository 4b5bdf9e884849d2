// Moves and removes calls, by pointer and by keyboard.

const LEAST_DRAG = 6;

const stopsOf = card => [...card.querySelectorAll('.stop')];
const cardOf = route => [...document.querySelectorAll('.card')].find(card => card.dataset.route === route);

function move(stop, card, at) {
  return `${stop.dataset.move}&${new URLSearchParams({ to: card.dataset.route, at: at ?? '' })}`;
}

/** Where a call would land: before the stop of that number, or without one, at its best place in the card. */
function target(stop, event) {
  const under = document.elementFromPoint(event.clientX, event.clientY);
  const card = under?.closest('.card');
  const near = under?.closest('.stop');
  if (near) {
    const box = near.getBoundingClientRect();
    const after = event.clientX > box.left + box.width / 2;
    return { card, at: stopsOf(card).indexOf(near) + (after ? 1 : 0), mark: near, side: after ? 'after' : 'before' };
  }
  return card && !card.contains(stop) ? { card, mark: card, side: 'within' } : null;
}

function drag(down, act) {
  const name = down.target.closest('.stop .name:enabled');
  if (!name || down.button !== 0) return;
  const stop = name.closest('.stop');
  const dragging = new AbortController();
  let ghost = null;
  let landing = null;
  const mark = next => {
    landing?.mark.removeAttribute('data-drop');
    landing = next;
    landing?.mark.setAttribute('data-drop', landing.side);
  };
  const end = () => {
    dragging.abort();
    ghost?.remove();
    mark(null);
  };
  const on = (type, listener) => addEventListener(type, listener, { signal: dragging.signal });
  on('pointermove', event => {
    if (!ghost && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < LEAST_DRAG) return;
    ghost ??= document.body.appendChild(Object.assign(document.createElement('div'), { id: 'ghost', textContent: name.textContent }));
    ghost.style.translate = `${event.clientX}px ${event.clientY}px`;
    mark(target(stop, event));
  });
  on('pointerup', () => {
    const request = landing && move(stop, landing.card, landing.at);
    end();
    if (request) act(() => request);
  });
  on('pointercancel', end);
  on('keydown', event => event.key === 'Escape' && end());
}

/** What a key does to the call that has the focus: a request, and the call to focus after it. */
function keyed(key) {
  const stop = document.activeElement.closest('.stop');
  if (!stop) return {};
  const card = stop.closest('.card');
  const stops = stopsOf(card);
  const index = stops.indexOf(stop);
  const port = document.activeElement.dataset.port;
  if (key === 'Delete' || key === 'Backspace') {
    return { request: stop.querySelector('.remove').dataset.do, route: card.dataset.route, index };
  }
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const to = (index + (key === 'ArrowLeft' ? stops.length - 1 : 1)) % stops.length;
    return { request: move(stop, card, to > index ? to + 1 : to), route: card.dataset.route, port, index: to };
  }
  const next = key === 'ArrowUp' ? card.previousElementSibling : card.nextElementSibling;
  return next?.matches('.card') ? { request: move(stop, next), route: next.dataset.route, port, index: 0 } : {};
}

function focus({ route, port, index }) {
  const names = [...(cardOf(route)?.querySelectorAll('.name') ?? [])];
  const there = names[Math.min(index, names.length - 1)];
  (!port || there?.dataset.port === port ? there : names.find(name => name.dataset.port === port))?.focus();
}

function press(event, act) {
  const arrow = event.key.startsWith('Arrow');
  if (!event.target.matches('.stop .name') || event.altKey || !(arrow || ['Delete', 'Backspace'].includes(event.key))) return;
  event.preventDefault();
  if (arrow && !event.shiftKey) {
    focus({ ...keyed(event.key), port: null });
    return;
  }
  // Keys can come faster than answers, so each is read against the page that the last one left.
  let effect = {};
  act(() => (effect = keyed(event.key)).request, () => focus(effect));
}

/** `act` takes a function that gives a request, and one to call when that is done. */
export function editCalls(act) {
  addEventListener('pointerdown', event => drag(event, act));
  addEventListener('keydown', event => press(event, act));
}
