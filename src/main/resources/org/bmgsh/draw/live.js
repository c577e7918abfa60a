
// A page from a file may not fetch, but it may load a script and open itself in a frame. The script
// beside it, its pulse, is cheap to load, and tells the page's version and the time of the console.
// Only when the version is new does the page open itself, unseen, and swap in what it finds.
(() => {
  const LOOK = '?look=';
  const PAUSE = { busy: 150, idle: 500, stopped: 1500 };
  const BUSY_FOR = 3000;
  const PATIENCE = 3000;

  /** The console writes its time every second. A page that has just opened allows for other clocks. */
  const SILENCE = 4000;
  const OLD = 15000;

  if (window.parent !== window && location.search.startsWith(LOOK)) {
    const target = location.protocol === 'file:' ? '*' : location.origin;
    window.parent.postMessage({ title: document.title, html: document.querySelector('main').innerHTML }, target);
    return;
  }

  const address = location.href.replace(/[?#].*/s, '');
  const header = () => document.querySelector('header');
  const viewport = new Viewport(document.querySelector('.pane'), (target, at) =>
    (viewport.fitted ? viewport.zoom(Math.max(2, 1.5 / viewport.scale), at) : viewport.fit()));

  // Keeping the place

  /** For each object that was left enlarged: the place, and where some vertices in view were. */
  const places = new Map();

  function remember() {
    const seen = [...verticesByName(viewport.canvas)]
      .map(([name, group]) => [name, placeOf(group)])
      .filter(([, at]) => viewport.sees(at));
    // The lowest row, which in a network has the genes, is what the eye holds on to.
    const lowest = Math.max(...seen.map(([, at]) => at.y));
    const inView = seen.filter(([, at]) => at.y > lowest - 20);
    if (header().dataset.object) places.set(header().dataset.object, { place: viewport.place, inView });
  }

  const near = (place, at) => Math.hypot(at.x - place.x, at.y - place.y) * place.scale < viewport.canvas.clientWidth / 2;

  /** Goes back to the place, shifted as far as the vertices there have moved since. */
  function restore() {
    const { place, inView } = places.get(header().dataset.object) ?? {};
    if (!place) return viewport.fit();
    const now = verticesByName(viewport.canvas);
    const kept = inView.filter(([name]) => now.has(name));
    if (inView.length && !kept.length && ![...now.values()].some(group => near(place, placeOf(group)))) return viewport.fit();
    const shift = axis => kept.map(([name, at]) => placeOf(now.get(name))[axis] - at[axis])
      .sort((a, b) => a - b)[kept.length >> 1] ?? 0;
    return viewport.goTo({ x: place.x + shift('x'), y: place.y + shift('y'), scale: place.scale });
  }

  function swapIn({ title, html }) {
    const next = element('template', { innerHTML: html }).content;
    if (next.querySelector('header')?.dataset.version === header().dataset.version) return;
    remember();
    document.title = title;
    ['header', 'h2', '.canvas svg'].forEach(part => document.querySelector(part).replaceWith(next.querySelector(part)));
    viewport.adopt();
    restore();
    changed = performance.now();
  }

  // Listening

  let changed = -Infinity;
  let heard = { time: null, at: performance.now() };
  let frame = null;
  let timer = 0;

  const isLive = () => header().dataset.live === 'true' && performance.now() - heard.at < SILENCE;

  function wait() {
    frame?.remove();
    frame = null;
    const state = isLive() ? 'live' : 'stopped';
    const sign = document.querySelector('.state');
    if (sign.textContent !== state) Object.assign(sign, { className: `state ${state}`, textContent: state });
    const pause = state === 'stopped' || document.hidden ? PAUSE.stopped
      : performance.now() - changed < BUSY_FOR ? PAUSE.busy : PAUSE.idle;
    clearTimeout(timer);
    timer = setTimeout(listen, pause);
  }

  function look() {
    // A new frame each time, since loading an old one again would fill the history.
    frame = element('iframe', { hidden: true, src: address + LOOK + Date.now() });
    document.body.append(frame);
    timer = setTimeout(wait, PATIENCE); // No answer comes while the file is missing.
  }

  function listen() {
    let version = null;
    window.bmgshPulse = (latest, time) => {
      version = latest;
      if (time === heard.time) return;
      const stale = heard.time === null && Date.now() - time > OLD;
      heard = { time, at: stale ? -Infinity : performance.now() };
    };
    const script = element('script', { src: `${address}.pulse.js?${Date.now()}` });
    script.onload = script.onerror = () => {
      script.remove();
      if (version === header().dataset.version) wait();
      // Without a pulse, as where a browser may read only this one file, it still looks now and then.
      else timer = setTimeout(look, version === null ? PATIENCE : 0);
    };
    document.head.append(script);
  }

  addEventListener('message', (event) => {
    if (!frame || event.source !== frame.contentWindow || typeof event.data?.html !== 'string') return;
    swapIn(event.data);
    wait();
  });

  listen();
})();
