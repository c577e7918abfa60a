
/** Pan and zoom for the drawings of one pane, by mouse, wheel, fingers or buttons. */
class Viewport {
  /** Below this many pixels per unit, names cannot be read. */
  static READABLE = 0.7;

  /** The pixels around what is fitted, which hold the names of marks that do not shrink. */
  static MARGIN = { x: 12, y: 28 };
  static DOUBLE_CLICK_MILLIS = 500;

  /** Shared by all panes, since the first click of two may bring another pane under the pointer. */
  static lastTap = null;

  constructor(pane, onTap = () => {}) {
    this.canvas = pane.querySelector('.canvas');
    this.pointers = new Map();
    this.onTap = onTap;
    this.adopt();
    this.fit();
    new ResizeObserver(() => this.refresh()).observe(this.canvas);
    const buttons = { in: () => this.zoom(1.5), out: () => this.zoom(1 / 1.5), fit: () => this.fit() };
    all('[data-zoom]', pane).forEach(b => b.addEventListener('click', buttons[b.dataset.zoom]));
    this.canvas.addEventListener('wheel', e => this.wheel(e), { passive: false });
    this.canvas.addEventListener('pointerdown', e => this.press(e));
    this.canvas.addEventListener('pointermove', e => this.move(e));
    this.canvas.addEventListener('pointerup', e => this.release(e));
    this.canvas.addEventListener('pointercancel', e => this.release(e));
    addEventListener('beforeprint', () => this.fitted && this.setBox(this.whole));
    addEventListener('afterprint', () => this.refresh());
  }

  /** Takes the drawings that the canvas now holds, whose view box must still be all of them. */
  adopt() {
    this.drawings = all('svg', this.canvas);
    const { x, y, width, height } = this.drawings[0].viewBox.baseVal;
    this.whole = { x, y, width, height };
  }

  /** The screen pixels per unit at which a box is seen whole. */
  fitScale({ width, height } = this.whole) {
    return Math.max(1e-4, Math.min(1.8, this.room.width / width, this.room.height / height));
  }

  get room() {
    const { clientWidth, clientHeight } = this.canvas;
    return { width: clientWidth - 2 * Viewport.MARGIN.x, height: clientHeight - 2 * Viewport.MARGIN.y };
  }

  fit() {
    const { x, y, width, height } = this.whole;
    this.goTo({ x: x + width / 2, y: y + height / 2, scale: this.fitScale() });
    this.fitted = true;
  }

  refresh() {
    if (this.fitted) this.fit();
    else this.show();
  }

  /** The point in the middle and the scale; null if everything is seen. */
  get place() {
    return this.fitted ? null : { x: this.x, y: this.y, scale: this.scale };
  }

  goTo(place) {
    if (!place) return this.fit();
    Object.assign(this, place);
    return this.show();
  }

  show() {
    this.fitted = false;
    const width = this.canvas.clientWidth / this.scale;
    const height = this.canvas.clientHeight / this.scale;
    this.setBox({ x: this.x - width / 2, y: this.y - height / 2, width, height });
    this.canvas.classList.toggle('far', this.scale < Viewport.READABLE);
    // What is in an overlay keeps its size on the screen when the drawing shrinks.
    this.drawings.forEach(svg => svg.lastElementChild?.matches('.overlay')
      && svg.lastElementChild.style.setProperty('--grow', Math.max(1, 0.9 / this.scale)));
  }

  setBox({ x, y, width, height }) {
    this.drawings.forEach(svg => svg.setAttribute('viewBox', `${x} ${y} ${width} ${height}`));
  }

  /** Zooms so that what lies under a point of the screen, by default the middle, stays there. */
  zoom(factor, at) {
    const box = this.canvas.getBoundingClientRect();
    const dx = at ? at.clientX - box.left - box.width / 2 : 0;
    const dy = at ? at.clientY - box.top - box.height / 2 : 0;
    const scale = Math.min(8, Math.max(this.fitScale() / 2, this.scale * factor));
    this.goTo({ x: this.x + dx / this.scale - dx / scale, y: this.y + dy / this.scale - dy / scale, scale });
  }

  sees({ x, y }) {
    return Math.abs(x - this.x) * this.scale < this.canvas.clientWidth / 2 - 10
      && Math.abs(y - this.y) * this.scale < this.canvas.clientHeight / 2 - 10;
  }

  /** Brings some points of the drawing into view, as large as they can be seen together. */
  reveal(points) {
    if (!points.length || !this.canvas.clientWidth) return;
    if (this.scale >= Viewport.READABLE && points.every(point => this.sees(point))) return;
    const span = axis => points.reduce(([low, high], point) =>
      [Math.min(low, point[axis] - 40), Math.max(high, point[axis] + 40)], [Infinity, -Infinity]);
    const [[left, right], [top, bottom]] = [span('x'), span('y')];
    const scale = Math.min(Math.max(this.scale, 1), this.fitScale({ width: right - left, height: bottom - top }));
    if (scale <= this.fitScale()) return this.fit();
    // As near to the middle as they can be without showing empty space beyond the drawing.
    const center = (wanted, start, length, pixels) => {
      const slack = Math.max(0, length - pixels / scale) / 2;
      return Math.min(start + length / 2 + slack, Math.max(start + length / 2 - slack, wanted));
    };
    return this.goTo({
      x: center((left + right) / 2, this.whole.x, this.whole.width, this.room.width),
      y: center((top + bottom) / 2, this.whole.y, this.whole.height, this.room.height),
      scale,
    });
  }

  wheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), event);
  }

  press(event) {
    if (event.button !== 0) return;
    this.tapped = this.pointers.size === 0 ? event.target : null;
    this.travel = 0;
    this.pointers.set(event.pointerId, event);
    this.canvas.setPointerCapture(event.pointerId);
  }

  static distance(a, b) {
    return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  }

  move(event) {
    const last = this.pointers.get(event.pointerId);
    if (!last) return;
    this.pointers.set(event.pointerId, event);
    const other = [...this.pointers.values()].find(pointer => pointer !== event);
    this.travel += Viewport.distance(event, last);
    if (other) {
      this.zoom(Viewport.distance(event, other) / Math.max(1, Viewport.distance(last, other)), other);
    } else if (this.travel > 4) {
      this.tapped = null;
      this.canvas.classList.add('dragging');
      this.x -= (event.clientX - last.clientX) / this.scale;
      this.y -= (event.clientY - last.clientY) / this.scale;
      this.show();
    }
  }

  /** A double click counts as one. */
  release(event) {
    if (!this.pointers.delete(event.pointerId)) return;
    this.canvas.classList.remove('dragging');
    const last = Viewport.lastTap;
    if (this.tapped && event.type === 'pointerup') {
      Viewport.lastTap = event;
      const again = last && event.timeStamp - last.timeStamp < Viewport.DOUBLE_CLICK_MILLIS
        && Viewport.distance(event, last) < 6;
      if (!again) this.onTap(this.tapped, event);
    }
    this.tapped = null;
  }
}
