
/** The marker of a gene's color, around the origin. */
function marker(data, v) {
  return $('markers').content.children[data.markers[data.colors[v]]].firstElementChild.cloneNode(true);
}

/** The plate with the name of an inner vertex, around the origin. */
function plate(text, half, roles) {
  const pill = (role, grow) => svgElement('rect', {
    class: role, x: -half - grow, y: -9 - grow, width: 2 * (half + grow), height: 18 + 2 * grow, rx: 9 + grow,
  });
  return svgElement('g', { class: `tag ${roles}` },
    roles.includes('q') ? pill('halo', 4.5) : [], pill('plate', 0), svgElement('text', { y: 3.6 }, text));
}

const ruler = document.createElement('canvas').getContext('2d');

function textWidth(text, size) {
  ruler.font = `${size}px ${document.querySelector('svg').getAttribute('font-family')}`;
  return ruler.measureText(text).width;
}

/**
 * Highlights evidence in the drawings that came with the page. Evidence has `genes` and `inner`, which
 * map vertices to their roles; `paths`, as [vertices, role]; and `arcs` of the BMG, as [x, y, role].
 */
class Marks {
  static ROLES = ['chosen', 'match', 'rival', 'lit', 'beating', 'found'];

  constructor(data, panes) {
    this.data = data;
    this.panes = panes;
    this.vertices = grouped(panes.flatMap(pane => all('[data-vertex]', pane)), g => Number(g.dataset.vertex));
    this.networkLines = grouped(all('#network [data-line]'), g => g.dataset.line);
    this.matchLines = grouped(all('#bmg [data-line], #digraph [data-line]'), g => g.dataset.line);
    this.vertices.forEach((groups, v) => groups.forEach(group => this.prepare(group, v)));
    panes.flatMap(pane => all('.canvas svg', pane)).forEach(svg => svg.append(svgElement('g', { class: 'overlay' })));
  }

  /** A gene gets a disk behind it, which is larger than its own shapes and takes its marks. */
  prepare(group, v) {
    if (this.data.colors[v] < 0) {
      group.classList.add('inner');
      group.querySelector('title + *').classList.add('body');
      return;
    }
    const { x, y } = placeOf(group);
    group.classList.add('gene');
    group.setAttribute('tabindex', 0);
    group.setAttribute('role', 'button');
    group.firstChild.after(svgElement('circle', { class: 'target', cx: x, cy: y, r: Number(group.dataset.reach) + 4 }));
  }

  groups(v) {
    return this.vertices.get(v) ?? [];
  }

  /** Takes some roles off everything. */
  clear(roles = Marks.ROLES) {
    const selector = roles.map(role => `.${role}`).join();
    for (const pane of this.panes) {
      all(roles === Marks.ROLES ? '.overlay > *' : `.overlay > :is(${selector})`, pane).forEach(pin => pin.remove());
      all(selector, pane).forEach(group => group.classList.remove(...roles));
    }
  }

  /** Puts shapes on a vertex, where they keep their size when the drawing shrinks. */
  pin(group, role, ...shapes) {
    const { x, y } = placeOf(group);
    const pin = svgElement('g', { class: `pin ${role}`, 'data-pin': group.dataset.vertex },
      group.querySelector('title').cloneNode(true), shapes);
    pin.style.transform = `translate(${x}px, ${y}px) scale(var(--grow, 1))`;
    group.ownerSVGElement.lastElementChild.append(pin);
  }

  /** From afar, a gene of the question is named. The names of x and y point away from each other. */
  mark(v, role, others = []) {
    for (const group of this.groups(v)) {
      group.classList.add(role);
      const named = role === 'chosen' || role === 'rival';
      const beside = others.flatMap(w => this.groups(w)).find(g => g !== group && g.parentNode === group.parentNode);
      const anchor = !beside ? 'middle' : placeOf(beside).x < placeOf(group).x ? 'start' : 'end';
      this.pin(group, `distant ${role}`, svgElement('circle', { class: 'target', r: named ? 10 : 8 }),
        this.data.colors[v] < 0 ? [] : marker(this.data, v),
        named ? svgElement('text', { y: role === 'rival' ? -15 : 23, 'text-anchor': anchor },
          group.querySelector('text').textContent) : []);
    }
  }

  /** Puts a name plate on an inner vertex. */
  tag(v, roles) {
    for (const group of this.groups(v)) {
      const text = group.querySelector('text')?.textContent ?? this.data.names[v];
      const half = Math.max(9, textWidth(text, 10.5) / 2 + 6, Number(group.dataset.reach));
      this.pin(group, roles === 'found' ? roles : '', plate(text, half, roles));
    }
  }

  /** The line that shows the arc x → y, which may be the line of a reciprocal pair. */
  linesOf(x, y) {
    const reciprocal = (this.matchLines.get(`${y} ${x}`) ?? []).filter(g => !g.querySelector('polygon'));
    return [...(this.matchLines.get(`${x} ${y}`) ?? []), ...reciprocal];
  }

  show({ genes, inner, paths, arcs }, chosen) {
    this.clear();
    // With one gene the network stays as it is, so that a second can be found in it.
    const pair = chosen.length > 1;
    this.panes.forEach(pane => pane.classList.toggle('asking', pane.id === 'network' ? pair : chosen.length > 0));
    const light = (line, role) => line.matches('.lit') || role === 'quiet' || line.classList.add(role);
    arcs.forEach(([x, y, role]) => this.linesOf(x, y).forEach(line => light(line, role)));
    if (pair) {
      paths.forEach(([path, role]) => path.slice(1).forEach((v, i) =>
        this.networkLines.get(`${path[i]} ${v}`)?.forEach(line => light(line, role))));
      inner.forEach((roles, v) => this.tag(v, roles));
    }
    [...genes].reverse().forEach(([v, role]) => this.mark(v, role, role === 'chosen' ? chosen : []));
  }
}
