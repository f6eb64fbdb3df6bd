// Building elements. Text goes in as text nodes, never as markup.

const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const number = new Intl.NumberFormat("en").format;
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

function element(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) made[key] = value;
    else made.setAttribute(key, value);
  }
  return fill(made, children.flat());
}

function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children) if (child !== null) parent.append(child);
  return parent;
}

// Drawing again replaces the focused button, so the focus goes to its successor of the same name.
function keepingFocus(draw) {
  const name = document.activeElement?.dataset.name;
  draw();
  if (name) [...document.querySelectorAll("[data-name]")].find((each) => each.dataset.name === name)?.focus();
}

// Only the first items of a long list are drawn, which keeps filtering quick.
function showInSteps(items, draw, step = 50) {
  const list = byId("sentences");
  list.replaceChildren();
  const extend = (count) => {
    const first = list.children.length;
    for (const item of items.slice(first, first + count)) list.append(draw(item));
    const left = items.length - list.children.length;
    byId("more").hidden = !left;
    byId("left").textContent = `${number(left)} more not shown.`;
    return list.children[first];
  };
  const extendAndFocus = (count) => Object.assign(extend(count), { tabIndex: -1 }).focus();
  byId("show-more").onclick = () => extendAndFocus(4 * step);
  byId("show-all").onclick = () => extendAndFocus(Infinity);
  extend(step);
}
