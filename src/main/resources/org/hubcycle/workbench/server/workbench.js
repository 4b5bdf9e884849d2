// Sends what the planner does, and shows what the server draws. It computes no figure.
import { editCalls } from './calls.js';
import { parse, patch, patchChildren, restore } from './patch.js';

const POLL_MILLIS = 300;
const GONE = 'The workbench does not answer. Run hubcycle open again: the plan on the screen and the kept ones are saved.';

const byId = id => document.getElementById(id);
const desk = byId('desk');
let port = '';
let turn = Promise.resolve();

async function ask(path, options) {
  const response = await fetch(path, options).catch(() => Promise.reject(new Error(GONE)));
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

function refuse(message) {
  byId('refusal').textContent = message;
}

/** Keeps an element filled from an address, with one request at a time. It is dimmed while out of date. */
function follower(element, address) {
  let wanted = 0;
  return async () => {
    element.setAttribute('aria-busy', 'true');
    if (wanted++ > 0) return;
    for (let seen = 0; seen !== wanted; ) {
      seen = wanted;
      let html = '';
      try {
        html = address() && (await ask(address()));
      } catch (error) {
        refuse(error.message);
        if (element.id === 'places') port = '';
      }
      patchChildren(element, parse(html));
    }
    wanted = 0;
    element.removeAttribute('aria-busy');
  };
}

const drawView = follower(byId('view'), () => `view?tab=${document.querySelector('[name=tab]:checked')?.value ?? 'map'}`);
const drawPlaces = byId('places') && follower(byId('places'), () => port && `places?${new URLSearchParams({ port })}`);

function show(html) {
  const fresh = parse(html).firstElementChild;
  const { revision, edition } = desk.dataset;
  if (!fresh || Number(fresh.dataset.revision) < Number(revision)) return;
  patch(desk, fresh);
  if (desk.dataset.revision !== revision) drawView();
  if (desk.dataset.edition !== edition && port) drawPlaces();
}

/** Actions go one at a time, in the order in which they were made. */
function act(request, done = () => {}, refused = () => {}) {
  turn = turn.then(async () => {
    const body = request();
    if (!body) return;
    document.body.setAttribute('aria-busy', 'true');
    try {
      show(await ask('do', { method: 'POST', body }));
      refuse('');
      done();
    } catch (error) {
      refuse(error.message);
      refused();
    }
    document.body.removeAttribute('aria-busy');
  });
}

function pick(name) {
  if (!drawPlaces) return;
  port = name;
  refuse('');
  byId('places').replaceChildren();
  if (port) byId('editor').scrollTo(0, 0);
  drawPlaces();
}

async function poll() {
  try {
    show(await ask(`desk?after=${desk.dataset.revision}`));
    if (byId('refusal').textContent === GONE) refuse('');
  } catch (error) {
    refuse(error.message);
  }
  setTimeout(poll, POLL_MILLIS);
}

addEventListener('click', ({ target }) => {
  const button = target.closest('button');
  const request = button?.dataset.do;
  if (request && (!button.dataset.ask || confirm(button.dataset.ask))) {
    if (button.closest('#places')) pick('');
    act(() => request);
  } else if (button?.dataset.port !== undefined) {
    pick(button.dataset.port);
  } else if (target.matches('#view circle.port')) {
    pick(target.parentNode.querySelector('title')?.textContent ?? '');
  } else if (target.id === 'refusal') {
    refuse('');
  }
});

addEventListener('submit', event => {
  event.preventDefault();
  const form = event.target;
  const fields = new URLSearchParams(new FormData(form));
  if (form.id === 'pick') {
    pick(fields.get('port'));
  } else {
    const request = `${form.dataset.do}&${fields}`;
    act(() => request, () => form.querySelectorAll('input').forEach(input => (input.value = '')));
  }
});

addEventListener('change', ({ target }) => {
  if (target.name === 'tab') {
    byId('view').scrollTo(0, 0);
    drawView();
  } else if (target.dataset.do) {
    const request = `${target.dataset.do}&${new URLSearchParams({ [target.name]: target.value })}`;
    act(() => request, () => restore(target), () => restore(target));
  }
});

// A port that is taken from the list needs no Enter. Such an input is no typing, and browsers name it differently.
addEventListener('input', ({ target, inputType }) => {
  if (target.name === 'port' && (inputType ?? 'insertReplacementText') === 'insertReplacementText') target.form.requestSubmit();
});

addEventListener('keydown', event => {
  const key = event.key?.toLowerCase();
  const typing = event.target.matches('input:not([type])') && event.target.value !== '';
  if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y') && !typing) {
    event.preventDefault();
    act(() => (key === 'y' || event.shiftKey ? 'action=redo' : 'action=undo'));
  } else if (key === 'escape') {
    refuse('');
    pick('');
  }
});

editCalls(act);
drawView();
poll();
