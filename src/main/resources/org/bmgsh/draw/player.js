
const SLIDE_MILLIS = 1400;
const GLIDE_MILLIS = 350;

/** With more vertices, moving them all would stutter. */
const MOST_GLIDING = 200;

const slides = all('#slides li');
const viewport = new Viewport($('figure'));
const steady = $('slides').dataset.steady === 'true';
let current = 0;
let timer = null;

/** Lets the vertices slide from where they were. The lines that end elsewhere now appear after them. */
function glide(from, to) {
  const [earlier, later] = [verticesByName(from), verticesByName(to)];
  if (later.size > MOST_GLIDING || matchMedia('(prefers-reduced-motion)').matches) return;
  later.forEach((group, name) => {
    if (!earlier.has(name)) return;
    const [was, now] = [placeOf(earlier.get(name)), placeOf(group)];
    const start = `translate(${was.x - now.x}px, ${was.y - now.y}px)`;
    group.animate({ transform: [start, 'none'] }, { duration: GLIDE_MILLIS, easing: 'ease-in-out' });
  });
  const course = line => line.querySelector('path')?.getAttribute('d');
  const unmoved = new Set(all('[data-line]', from).map(course));
  all('[data-line]', to).filter(line => !unmoved.has(course(line)))
    .forEach(line => line.animate({ opacity: [0, 0.15, 1] }, GLIDE_MILLIS));
}

function show(index) {
  const wanted = Math.max(0, Math.min(slides.length - 1, index));
  if (wanted !== current) {
    const [old] = viewport.drawings;
    old.replaceWith(slides[wanted].querySelector('template').content.cloneNode(true).firstElementChild);
    viewport.adopt();
    viewport.goTo(steady ? viewport.place : null);
    if (steady) glide(old, viewport.drawings[0]);
  }
  slides[current].removeAttribute('aria-current');
  current = wanted;
  slides[current].setAttribute('aria-current', true);
  slides[current].scrollIntoView({ block: 'nearest' });
  document.querySelector('h2').textContent = slides[current].firstElementChild.textContent;
  $('position').value = current;
  $('previous').disabled = current === 0;
  $('next').disabled = current === slides.length - 1;
}

function pause() {
  clearInterval(timer);
  timer = null;
  $('play').textContent = 'Play';
}

function step(index) {
  pause();
  show(index);
}

/** Plays to the end; from the end, it starts again. */
function togglePlay() {
  if (timer) return pause();
  const advance = () => {
    show(current === slides.length - 1 ? 0 : current + 1);
    if (current === slides.length - 1) pause();
  };
  $('play').textContent = 'Pause';
  timer = setInterval(advance, SLIDE_MILLIS);
  return advance();
}

$('previous').addEventListener('click', () => step(current - 1));
$('next').addEventListener('click', () => step(current + 1));
$('play').addEventListener('click', togglePlay);
$('position').addEventListener('input', event => step(Number(event.target.value)));
slides.forEach((slide, i) => slide.addEventListener('click', () => step(i)));
document.addEventListener('keydown', event => {
  const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: slides.length - 1 }[event.key];
  const plays = event.key === ' ' && !event.target.matches('button');
  if (event.altKey || event.ctrlKey || event.metaKey || (target === undefined && !plays)) return;
  event.preventDefault();
  if (plays) togglePlay();
  else step(target);
});
show(0);
