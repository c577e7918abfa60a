
/**
 * Lays out and draws just the genes and ancestors that some evidence rests on. A path on which
 * nothing else happens becomes one line. The genes stand in a row, or in a column if that fits better.
 */
class CloseUp {
  static LONGEST_NAME = 40;

  constructor(data, pane, onTap) {
    this.data = data;
    this.pane = pane;
    this.viewport = new Viewport(pane, onTap);
  }

  label(v) {
    const letters = [...this.data.names[v]];
    const half = CloseUp.LONGEST_NAME / 2;
    return letters.length > 2 * half ? [...letters.slice(0, half), '…', ...letters.slice(-half)].join('') : letters.join('');
  }

  /** The nodes {v, down} that are marked or where paths part or meet. `down` has lines {to, role, arcs}. */
  static condense({ genes, inner, paths }) {
    const nodes = new Map();
    const node = v => nodes.get(v) ?? nodes.set(v, { v, out: new Map(), parents: 0 }).get(v);
    genes.forEach((role, v) => node(v));
    for (const [path, role] of paths) {
      path.slice(1).forEach((v, i) => {
        const [parent, child] = [node(path[i]), node(v)];
        if (parent.out.has(child)) return;
        parent.out.set(child, role);
        child.parents++;
      });
    }
    const stays = n => genes.has(n.v) || inner.has(n.v) || n.parents !== 1 || n.out.size !== 1;
    const kept = [...nodes.values()].filter(stays);
    for (const n of kept) {
      n.down = [...n.out].map(([child, role]) => {
        const line = { to: child, role, arcs: 1 };
        for (; !stays(line.to); line.arcs++) [line.to] = line.to.out.keys();
        return line;
      });
    }
    return kept;
  }

  /**
   * The layers, from the genes up. The genes are in the order of a depth-first search, and a line that
   * passes a layer has a waypoint there. Each item has the items `below` it.
   */
  static layers(nodes) {
    const layers = [];
    const put = (item, layer) => (layers[layer] ??= []).push(Object.assign(item, { layer }));
    const stack = nodes.filter(n => n.parents === 0).reverse();
    while (stack.length) {
      const n = stack.at(-1);
      const open = n.down.filter(line => line.to.layer === undefined);
      if (open.length) {
        stack.push(...open.map(line => line.to).reverse());
      } else if (stack.pop().layer === undefined) {
        put(n, n.down.reduce((top, line) => Math.max(top, line.to.layer + 1), 0));
        n.below = n.down.map(line => {
          line.route = [line.to];
          for (let layer = line.to.layer + 1; layer < n.layer; layer++) {
            line.route.unshift({ below: [line.route[0]] });
            put(line.route[0], layer);
          }
          return line.route[0];
        });
      }
    }
    return layers;
  }

  /** Gives each item its place `across` the layer: over what is below it, as far as there is room. */
  static spread(layers, room) {
    layers.forEach((items, layer) => {
      const wanted = item => (layer ? item.below.reduce((sum, it) => sum + it.across, 0) / item.below.length : 0);
      // Items that would overlap form a block, which lies where they want to be on average.
      const blocks = [];
      for (const item of [...items].sort((a, b) => wanted(a) - wanted(b))) {
        let block = { items: [item], width: room(item), start: wanted(item) - room(item) / 2 };
        while (blocks.length && blocks.at(-1).start + blocks.at(-1).width > block.start) {
          const left = blocks.pop();
          const [few, many] = [block.items.length, left.items.length];
          const start = (left.start * many + (block.start - left.width) * few) / (few + many);
          block = { items: left.items.concat(block.items), width: left.width + block.width, start };
        }
        blocks.push(block);
      }
      blocks.forEach(block => block.items.reduce((at, item) => {
        item.across = at + room(item) / 2;
        return at + room(item);
      }, block.start));
    });
  }

  /** Sets x and y of all items, and gives the box that they and their names need. */
  static place(layers, sideways) {
    CloseUp.spread(layers, item => (item.v === undefined ? 10 : sideways ? 21.5 : Math.max(26, item.width + 12)));
    const widest = items => items.reduce((most, item) => Math.max(most, item.width ?? 0), 0);
    let along = 0;
    layers.forEach((items, layer) => {
      const half = sideways && layer ? widest(items) / 2 : 9;
      along -= layer ? half + 20 : 0;
      items.forEach(item => Object.assign(item, sideways ? { x: along, y: item.across } : { x: item.across, y: along }));
      along -= half;
    });
    const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (const item of layers.flat()) {
      const half = (item.width ?? 0) / 2 + 8;
      box.left = Math.min(box.left, item.x - (sideways && !item.layer ? 14 : half));
      box.right = Math.max(box.right, item.x + (sideways && !item.layer ? 2 * half + 6 : half));
      box.top = Math.min(box.top, item.y - (item.gene && item.layer ? 30 : 12));
      box.bottom = Math.max(box.bottom, item.y + (sideways ? 10 : 30));
    }
    return { x: box.left, y: box.top, width: box.right - box.left, height: box.bottom - box.top };
  }

  shapes(n, evidence, sideways) {
    if (!n.gene && !evidence.inner.has(n.v)) return svgElement('circle', { class: 'fork', r: 2.5 });
    if (!n.gene) return plate(this.label(n.v), n.width / 2, evidence.inner.get(n.v));
    const beside = n.layer > 0 ? { y: -16, 'text-anchor': 'middle' } : sideways ? { x: 15, y: 4 } : { y: 25, 'text-anchor': 'middle' };
    return [svgElement('circle', { class: 'target', r: 10 }), marker(this.data, n.v), svgElement('text', beside, this.label(n.v))];
  }

  show(evidence) {
    const nodes = CloseUp.condense(evidence);
    nodes.forEach(n => {
      n.gene = this.data.colors[n.v] >= 0;
      n.width = n.gene ? 1.1 * textWidth(this.label(n.v), 12)
        : evidence.inner.has(n.v) ? Math.max(18, textWidth(this.label(n.v), 10.5) + 12) : 6;
    });
    const layers = CloseUp.layers(nodes);
    const scale = sideways => this.viewport.fitScale(CloseUp.place(layers, sideways));
    const sideways = scale(false) < Math.min(0.9, scale(true));
    const box = CloseUp.place(layers, sideways);
    const lines = nodes.flatMap(n => n.down.map(({ route, role, arcs }) => svgElement('g', { class: `line ${role}` },
      svgElement('title', {}, arcs === 1 ? 'an arc' : `a path of ${arcs} arcs`),
      svgElement('path', { d: `M${[n, ...route].map(at => `${at.x},${at.y}`).join('L')}` }))));
    const vertices = nodes.map(n => svgElement('g', {
      class: n.gene ? `gene ${evidence.genes.get(n.v) ?? ''}` : 'inner',
      transform: `translate(${n.x} ${n.y})`,
      'data-pin': n.v,
    }, svgElement('title', {}, this.data.names[n.v]), this.shapes(n, evidence, sideways)));
    const [svg] = this.viewport.drawings;
    svg.replaceChildren(...lines, ...vertices);
    this.showLegend(nodes.filter(n => n.gene), evidence.note);
    this.viewport.setBox(box);
    this.viewport.adopt();
    this.viewport.fit();
  }

  showLegend(genes, note) {
    const colors = [...grouped(genes, n => this.data.colors[n.v])].sort(([a], [b]) => a - b);
    this.pane.querySelector('.legend').replaceChildren(element('span', {}, note), ...colors.map(([color]) =>
      element('span', {}, $('markers').content.children[this.data.markers[color]].cloneNode(true), this.data.colorNames[color])));
  }
}
