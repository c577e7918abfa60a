
/** The sentences under the pictures, as lists of paragraphs. */
class Answers {
  static NAMES_SHOWN = 40;
  static SHORT_NAME = 16;

  constructor(data) {
    this.data = data;
  }

  /** A name, which can be clicked. */
  name(v, role = '') {
    const name = element('span', { className: `name ${role}`, tabIndex: 0, role: 'button' }, this.data.names[v]);
    name.dataset.name = v;
    return name;
  }

  color(v) {
    return this.data.colorNames[this.data.colors[v]];
  }

  list(vertices, role = () => '') {
    const shown = vertices.slice(0, Answers.NAMES_SHOWN);
    const rest = vertices.slice(shown.length);
    const names = shown.map((v, i) => [i ? ', ' : '', this.name(v, role(v))]);
    if (!rest.length) return names;
    const more = element('button', { className: 'link' }, `and ${rest.length} more`);
    more.addEventListener('click', () => more.replaceWith(...this.list(rest, role).flat(Infinity)));
    return [names, ', ', more];
  }

  verdict(holds, ...content) {
    const paragraph = element('p', { id: 'verdict' }, content);
    paragraph.dataset.holds = holds;
    return paragraph;
  }

  hint(text) {
    return element('p', { className: 'hint' }, text);
  }

  start() {
    const first = this.data.kind === 'network'
      ? 'Click a gene x to see its best matches, then a gene y to see why it is one or not.'
      : 'Click a gene to see its neighbors.';
    const hints = [element('p', {}, first), this.hint('Drag to pan, scroll to zoom, press / to search.')];
    return this.data.kind === 'network' ? hints
      : [...hints, this.hint('For LCAs and reasons, run “explain” in bmgsh and draw the page again.')];
  }

  /** How a match of this kind is called. */
  noun(matching) {
    if (this.data.kind !== 'network') return this.data.kind === 'graph' ? 'neighbor' : 'out-neighbor';
    return matching.name === 'strict' ? 'best match' : `${matching.name} best match`;
  }

  /** The matches of x, or its neighbors in a digraph, by color: so many in all, and so many drawn. */
  neighbors(x, others, matching, count, drawn) {
    const byColor = grouped(others, y => this.color(y));
    const noun = this.noun(matching) + (count === 1 ? '' : this.data.kind === 'network' ? 'es' : 's');
    const part = drawn === count ? '' : ` This part of the ${this.data.kind} has ${drawn || 'none'} of them.`;
    return [
      element('p', { id: 'verdict' }, this.name(x), ` (${this.color(x)}) has ${count || 'no'} ${noun}.${part}`),
      element('p', { id: 'matches' }, [...byColor.keys()].sort().map((color, i) =>
        [i ? '; in ' : 'In ', color, ': ', this.list(byColor.get(color))])),
      this.hint('Click a second gene or a name, or search under “Compare with”.'),
    ];
  }

  /** The page cannot run a definition, so it knows only the matches that were written into it. */
  unknown(x, matching) {
    return [element('p', { id: 'verdict' }, `This page has no ${this.noun(matching)}es of `, this.name(x), '.'),
      this.hint('It has those of the genes that it draws. Draw it again with --around this gene.')];
  }

  /** Whether a digraph or a graph joins two genes. */
  arcs(x, y) {
    const has = (a, b) => this.data.targets[a].includes(b);
    const says = (a, b) => [has(a, b) ? 'There is an ' : 'There is no ',
      this.data.kind === 'graph' ? ['edge between ', this.name(a), ' and '] : ['arc from ', this.name(a), ' to '],
      this.name(b), '.'];
    return [this.verdict(has(x, y), says(x, y)), element('p', {}, this.data.kind === 'graph' ? '' : says(y, x))];
  }

  why(x, y, reason, matching, holds) {
    const inLca = new Set(reason.lca);
    const inQ = new Set(reason.q);
    const role = v => `${inLca.has(v) ? 'lca' : ''} ${inQ.has(v) ? 'q' : ''}`;
    const set = (id, vertices) => ['{ ', element('span', { id }, this.list(vertices, role)), ' }'];
    const long = [x, y].some(v => this.data.names[v].length > Answers.SHORT_NAME);
    const [first, second] = long ? ['x', 'y'] : [this.data.names[x], this.data.names[y]];
    const verdict = [long ? 'y = ' : '', this.name(y), holds ? ' is ' : ' is not ',
      `${/^[aeiou]/.test(matching.name) ? 'an' : 'a'} ${this.noun(matching)} of `, long ? 'x\u00A0=\u00A0' : '', this.name(x)];
    const lca = [`LCA(${first}, ${second}) = `, set('lca', reason.lca)];
    if (reason.sameColor) {
      return [this.verdict(false, verdict, `: both have color ${this.color(x)}.`), element('p', {}, lca)];
    }
    const sets = element('p', {}, lca, `\u2003 Q(${first}, ${this.color(y)}) = `, set('q', reason.q));
    if (matching.rows) return [this.verdict(holds, verdict, ', by its definition.'), sets];
    const cause = reason.strict ? 'every LCA lies in Q'
      : !reason.weak ? 'no LCA lies in Q'
      : matching.name === 'weak' ? 'some LCA lies in Q, though not all'
      : 'not every LCA lies in Q. It is a weak one';
    return [
      this.verdict(holds, verdict, `: ${cause}.`),
      sets,
      ...reason.defeats.slice(0, Answers.NAMES_SHOWN).map(defeat => element('p', { className: 'defeat' },
        this.name(defeat.lca, role(defeat.lca)), ' lies above ', this.name(defeat.lower, role(defeat.lower)),
        `, an LCA of ${first} and `, this.name(defeat.rival, 'rival'), '.')),
    ];
  }
}
