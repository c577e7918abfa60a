
/** So many matches, beaten LCAs and further vertices of Q get their paths. */
const MOST = { matches: 300, defeats: 40, q: 12, pins: 200 };

/** A drawing that must shrink below this to fit gets a close-up of each answer. */
const TOO_SMALL = 0.45;

const data = JSON.parse($('data').textContent);
const isNetwork = data.kind === 'network';
const isGene = v => data.colors[v] >= 0;
const matches = isNetwork ? new Matches(data.targets, data.colors) : null;
const answers = new Answers(data);
const panes = all('#drawings .pane');
const marks = new Marks(data, panes);
panes.forEach(pane => {
  const { width, height } = pane.querySelector('.canvas svg').viewBox.baseVal;
  pane.style.setProperty('--share', Math.min(1.8, Math.max(1, width / height)));
});
const viewports = new Map(panes.map(pane => [pane, new Viewport(pane, target => tap(target, true))]));
const closeUp = new CloseUp(data, $('closeup'), target => tap(target, false));

/** A matching that the user has defined comes with the `rows` of the genes that are drawn. */
const matchingOf = name => ({ name, rows: name === data.matching ? data.defined : undefined });

/** The selected genes: none, x, or x and y. */
let chosen = data.chosen;
let matching = matchingOf(data.matching);
let closingUp = data.part || viewports.get(panes[0]).fitScale() < TOO_SMALL;
let evidence;

// Questions. Each adds to the evidence, and gives the sentences.

/** Undefined where the page does not know them. */
function matchesOf(x) {
  if (!isNetwork) return data.targets[x];
  return matching.rows ? matching.rows[x] : matches.of(x, matching.name === 'weak');
}

function askNeighbors(x) {
  const others = matchesOf(x);
  if (!others) return answers.unknown(x, matching);
  const toX = matches?.above([x]);
  others.forEach((y, i) => {
    if (y !== x && (i < MOST.matches || marks.vertices.has(y))) evidence.genes.set(y, 'match');
    evidence.arcs.push([x, y, 'lit']);
    if (i >= MOST.matches || y === x) return;
    const { lca, paths } = isNetwork ? matches.meeting(toX, y) : { lca: [], paths: [[x, y]] };
    lca.forEach(v => evidence.inner.set(v, 'lca'));
    paths.forEach(path => evidence.paths.push([path, 'plain']));
  });
  if (others.length > MOST.matches) evidence.note += ` Only the first ${MOST.matches} are joined.`;
  const count = isNetwork ? others.length : data.degrees[x];
  return answers.neighbors(x, others, matching, count, others.filter(y => marks.vertices.has(y)).length);
}

function askPair(x, y) {
  evidence.arcs.push([x, y, 'lit']);
  if (!isNetwork) {
    if (data.targets[x].includes(y)) evidence.paths.push([[x, y], 'lit']);
    return answers.arcs(x, y);
  }
  if (matching.rows && !matching.rows[x]) return answers.unknown(x, matching);
  const reason = matches.why(x, y);
  const add = (paths, role) => paths.forEach(path => evidence.paths.push([path, role]));
  add(reason.paths, 'lit');
  // A gene that is closer says nothing about a definition of the user's.
  (matching.rows ? [] : reason.defeats.slice(0, MOST.defeats)).forEach(defeat => {
    if (defeat.rival !== y) evidence.genes.set(defeat.rival, 'rival');
    evidence.arcs.push([x, defeat.rival, 'beating']);
    add(defeat.paths, 'beating');
  });
  const lca = new Set(reason.lca);
  reason.q.filter(v => !lca.has(v)).slice(0, MOST.q).forEach(v => add(reason.down(v), 'quiet'));
  reason.q.forEach(v => evidence.inner.set(v, 'q'));
  lca.forEach(v => evidence.inner.set(v, evidence.inner.has(v) ? 'lca q' : 'lca'));
  const holds = matching.rows ? matching.rows[x].includes(y) : reason[matching.name];
  return answers.why(x, y, reason, matching, holds);
}

function update() {
  const note = isNetwork ? 'A line is an arc or a path. LCAs are black.' : 'A line leads to a neighbor.';
  evidence = { genes: new Map(chosen.map(v => [v, 'chosen'])), inner: new Map(), paths: [], arcs: [], note };
  $('answer').replaceChildren(...[() => answers.start(), askNeighbors, askPair][chosen.length](...chosen));
  all('[data-matching]').forEach(version => { version.hidden = version.dataset.matching !== matching.name; });
  all('#matching input').forEach(input => { input.checked = input.value === matching.name; });
  $('swap').hidden = chosen.length < 2;
  ['clear', 'frame'].forEach(id => { $(id).hidden = chosen.length < 1; });
  $('partner').disabled = chosen.length < 1;
  $('frame').setAttribute('aria-pressed', closingUp);
  const framing = document.body.classList.toggle('framing', closingUp && chosen.length > 0);
  marks.show(evidence, chosen);
  viewports.forEach(viewport => viewport.refresh());
  if (framing) closeUp.show(evidence);
}

// Selecting

function reveal(vertices) {
  const groups = grouped(vertices.flatMap(v => marks.groups(v)), group => group.closest('.pane'));
  groups.forEach((inPane, pane) => viewports.get(pane).reveal(inPane.map(placeOf)));
}

/** Selects genes, and brings all that is marked into view. */
function choose(selection) {
  chosen = selection;
  update();
  reveal([...evidence.genes.keys(), ...(chosen.length > 1 ? evidence.inner.keys() : [])]);
}

/** A second gene becomes y, a third starts anew, and a selected one is let go. */
function afterPicking(v) {
  return chosen.includes(v) ? chosen.filter(w => w !== v) : chosen.length === 1 ? [chosen[0], v] : [v];
}

/** Picks a gene where it is drawn. The view stays, unless the close-up has pushed the gene out of it. */
function pick(group, v) {
  chosen = afterPicking(v);
  update();
  const viewport = viewports.get(group.closest('.pane'));
  if (group.dataset.at && !viewport.sees(placeOf(group))) viewport.reveal([placeOf(group)]);
}

/** Shows where a vertex is. */
function point(v) {
  marks.clear(['found']);
  marks.mark(v, 'found');
  if (!isGene(v) && !(chosen.length > 1 && evidence.inner.has(v))) marks.tag(v, 'found');
  reveal([v]);
}

/** A click on a name in the answer asks about that gene, or shows where the vertex is. */
function follow(v) {
  if (!isGene(v) || (chosen.length === 1 && v === chosen[0]) || v === chosen[1]) point(v);
  else choose(v === chosen[0] ? [v] : [chosen[0], v]);
}

function tap(target, inDrawing) {
  const group = target.closest('[data-vertex], [data-pin]');
  const v = Number(group?.dataset.vertex ?? group?.dataset.pin);
  if (!inDrawing) return group && follow(v);
  return !group ? choose([]) : isGene(v) && pick(group, v);
}

// Controls

function showFound(found) {
  marks.clear(['found']);
  const drawn = found.filter(v => marks.vertices.has(v));
  drawn.slice(0, MOST.pins).forEach(v => marks.mark(v, 'found'));
  drawn.flatMap(v => marks.groups(v)).forEach(group => group.classList.add('found'));
}

const everything = [...data.names.keys()];
new Search(data, $('search'), () => everything.filter(v => isGene(v) || marks.vertices.has(v)), showFound,
  v => (isGene(v) ? choose([v]) : point(v)));
new Search(data, $('partner'), () => everything.filter(v => isGene(v) && v !== chosen[0]), showFound,
  v => choose([chosen[0], v]));

$('answer').addEventListener('click', ({ target }) => target.dataset.name && follow(Number(target.dataset.name)));
document.addEventListener('keydown', event => {
  const { key, target } = event;
  const { name, vertex } = target.dataset ?? {};
  if (key === 'Escape') {
    choose([]);
  } else if (key === '/' && !target.matches?.('[type=search]')) {
    event.preventDefault();
    $('search').focus();
  } else if ((key === 'Enter' || key === ' ') && (name || vertex)) {
    event.preventDefault();
    if (name) follow(Number(name));
    else pick(target, Number(vertex));
  }
});
document.addEventListener('focusin', ({ target }) => {
  if (target.matches('.gene:focus-visible')) viewports.get(target.closest('.pane')).reveal([placeOf(target)]);
});
$('matching').hidden = !isNetwork;
$('matching').addEventListener('change', event => {
  matching = matchingOf(event.target.value);
  update();
});
$('swap').addEventListener('click', () => choose([chosen[1], chosen[0]]));
$('clear').addEventListener('click', () => choose([]));
$('frame').addEventListener('click', () => {
  closingUp = !closingUp;
  choose(chosen);
});
choose(chosen);
