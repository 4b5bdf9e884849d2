/** Makes an element like a newer one, in place, so that focus, scrolling and half-typed text survive. */
export function patch(old, fresh) {
  if (old.nodeName !== fresh.nodeName || old.id !== fresh.id) {
    old.replaceWith(fresh);
  } else if (old.nodeType === Node.TEXT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
  } else if (!old.hasAttribute('data-own') && !old.isEqualNode(fresh)) {
    const before = statedValue(old);
    patchAttributes(old, fresh);
    patchChildren(old, fresh);
    if (statedValue(old) !== before) restore(old);
  }
}

export function patchChildren(old, fresh) {
  const olds = [...old.childNodes];
  const freshes = [...fresh.childNodes];
  freshes.forEach((child, index) => (index < olds.length ? patch(olds[index], child) : old.append(child)));
  olds.slice(freshes.length).forEach(child => child.remove());
}

/** Gives a field the value that the server last stated. */
export function restore(field) {
  if (statedValue(field) !== undefined) field.value = statedValue(field);
}

export function parse(html) {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template.content;
}

function patchAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) {
    // Whether the warnings are unfolded is the reader's choice.
    if (!fresh.hasAttribute(name) && name !== 'open') old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

function statedValue(field) {
  if (field.matches('select[data-do]')) return field.querySelector('[selected]')?.value;
  return field.matches('input[data-do]') ? field.defaultValue : undefined;
}
