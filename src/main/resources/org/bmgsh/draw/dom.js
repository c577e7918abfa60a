'use strict';

const $ = id => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

/** An element. Strings among its content become text, never markup. */
function element(tag, properties, ...content) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...content.flat(Infinity));
  return made;
}

/** The same for an element of a drawing. */
function svgElement(tag, attributes, ...content) {
  const made = document.createElementNS(document.querySelector('svg').namespaceURI, tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...content.flat(Infinity));
  return made;
}

/** Maps each key to the list of the items that have it. */
function grouped(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return groups;
}

/** Where the vertex that a group of shapes shows lies in its drawing. */
function placeOf(group) {
  const [x, y] = group.dataset.at.split(',').map(Number);
  return { x, y };
}

/** The vertices of a drawing by their names. One that two panels show has its number added. */
function verticesByName(drawing) {
  const groups = grouped(all('[data-vertex]', drawing), group => group.querySelector('title').textContent);
  return new Map([...groups].flatMap(([name, copies]) => copies.map((group, i) => [`${i} ${name}`, group])));
}
