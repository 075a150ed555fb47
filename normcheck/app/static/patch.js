// Brings the page up to date with new HTML. Elements that stay are not made anew, so typing, focus and scrolling go on.

export function patch(element, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  children(element, template.content);
}

function children(old, fresh) {
  const wanted = [...fresh.childNodes], ids = new Set(wanted.map(node => node.id)), byId = new Map();
  for (const node of [...old.children]) {
    if (node.id && ids.has(node.id)) byId.set(node.id, node);
    else if (node.id) node.remove();
  }
  let next = old.firstChild;
  for (const node of wanted) {
    const same = node.id ? byId.get(node.id) : next && !next.id && next.nodeName === node.nodeName ? next : null;
    if (!same || same.nodeName !== node.nodeName) {
      old.insertBefore(node, next);
      continue;
    }
    if (same.contains(document.activeElement)) {
      // Moving it would take the focus away, so what stands before it makes room.
      while (next && next !== same) {
        const passed = next;
        next = next.nextSibling;
        passed.remove();
      }
    }
    if (same === next) next = next.nextSibling;
    else old.insertBefore(same, next);
    update(same, node);
  }
  while (next) {
    const passed = next;
    next = next.nextSibling;
    passed.remove();
  }
}

function update(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.hasAttribute("data-own") && fresh.hasAttribute("data-own")) return; // the script looks after it
  const isUsers = name => name === "open" && old.nodeName === "DETAILS";
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name) && !isUsers(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value && !isUsers(name)) old.setAttribute(name, value);
  }
  const { value, checked } = fresh;
  if (old.innerHTML !== fresh.innerHTML || old.querySelector("input, select")) children(old, fresh);
  if (old.type === "checkbox") old.checked = checked;
  else if (old.matches("input, select") && !old.isTyped && old.value !== value) old.value = value;
}
