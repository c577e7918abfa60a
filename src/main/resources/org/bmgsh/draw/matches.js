
/** LCAs, Q and best matches of a network whose vertices are numbers. No recursion is used. */
class Matches {
  /** For each vertex its children, and its color or -1. */
  constructor(children, colors) {
    this.children = children;
    this.colors = colors;
    this.parents = children.map(() => []);
    children.forEach((row, v) => row.forEach(child => this.parents[child].push(v)));
    this.genesOf = grouped([...colors.keys()].filter(v => colors[v] >= 0), v => colors[v]);
  }

  /** Maps each vertex at or above a source to the next one on a shortest path down to a source. */
  above(sources) {
    const next = new Map(sources.map(v => [v, v]));
    for (const v of next.keys()) {
      for (const parent of this.parents[v]) {
        if (!next.has(parent)) next.set(parent, v);
      }
    }
    return next;
  }

  /** The path that a map from `above` gives, from a vertex down to its source. */
  static path(next, top) {
    const path = [top];
    for (let v = top; next.get(v) !== v; v = next.get(v)) path.push(next.get(v));
    return path;
  }

  /** The minimal vertices in both maps. Both are closed upward, so these are no parent of another. */
  lowestCommon(one, other) {
    const common = [...one.keys()].filter(v => other.has(v));
    const higher = new Set(common.flatMap(v => this.parents[v]));
    return common.filter(v => !higher.has(v)).sort((a, b) => a - b);
  }

  /** LCA(x, y), and a shortest path from each LCA to x and to y. */
  meeting(toX, y) {
    const toY = this.above([y]);
    const lca = this.lowestCommon(toY, toX);
    return { lca, paths: lca.flatMap(v => [Matches.path(toX, v), Matches.path(toY, v)]) };
  }

  /** The evidence on whether y is a best match of x. `down` gives the paths from a vertex of Q. */
  why(x, y) {
    const toX = this.above([x]);
    const { lca, paths } = this.meeting(toX, y);
    if (this.colors[x] === this.colors[y]) {
      return { lca, paths, q: [], defeats: [], sameColor: true, strict: false, weak: false };
    }
    const toColor = this.above(this.genesOf.get(this.colors[y]));
    const down = v => [Matches.path(toColor, v), Matches.path(toX, v)];
    const q = this.lowestCommon(toX, toColor);
    const toQ = this.above(q);
    const defeats = lca.filter(v => toQ.get(v) !== v).map(v => {
      const toLower = Matches.path(toQ, v);
      const lower = toLower.at(-1);
      const onward = down(lower);
      return { lca: v, lower, rival: onward[0].at(-1), paths: [toLower, ...onward] };
    });
    const strict = defeats.length === 0;
    return { lca, paths, q, down, defeats, sameColor: false, strict, weak: defeats.length < lca.length };
  }

  /** The best matches of x, ascending. The weak ones are the genes of each color below its Q. */
  of(x, weak) {
    const toX = this.above([x]);
    return [...this.genesOf].filter(([color]) => color !== this.colors[x]).flatMap(([color, genes]) => {
      const toColor = this.above(genes);
      const q = new Set(this.lowestCommon(toX, toColor));
      const below = new Set(q);
      for (const v of below) this.children[v].forEach(child => toColor.has(child) && below.add(child));
      return [...below].filter(y => this.colors[y] === color
        && (weak || this.lowestCommon(this.above([y]), toX).every(v => q.has(v))));
    }).sort((a, b) => a - b);
  }
}
