
/** A box that suggests the vertices whose name or color holds what is typed. */
class Search {
  static SUGGESTIONS = 10;

  /** `candidates` gives the vertices to look among, `onFind` gets those that fit, and `onPick` one. */
  constructor(data, input, candidates, onFind, onPick) {
    Object.assign(this, { data, input, candidates, onFind, onPick, list: input.nextElementSibling, current: 0 });
    input.addEventListener('input', () => { this.current = 0; this.update(); });
    input.addEventListener('focus', () => input.value && this.update());
    input.addEventListener('blur', () => { this.list.hidden = true; });
    input.addEventListener('keydown', event => {
      if (event.key === 'Enter' && input.value && this.suggestions.length) this.pick(this.suggestions[this.current]);
      if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
        event.preventDefault();
        this.current += event.key === 'ArrowDown' ? 1 : -1;
        this.update();
      }
      if (event.key === 'Escape' && input.value) {
        event.stopPropagation();
        this.clear();
      }
    });
  }

  color(v) {
    return this.data.colorNames[this.data.colors[v]];
  }

  /** Exact names first, then those but for their case, then genes. Spaces around the text do not count. */
  find(typed) {
    const text = typed.trim().toLowerCase();
    const holds = name => name?.toLowerCase().includes(text);
    const rank = v => {
      const name = this.data.names[v];
      return [name === typed, name === typed.trim(), name.toLowerCase() === text, this.data.colors[v] >= 0, true].indexOf(true);
    };
    return text ? this.candidates().filter(v => holds(this.data.names[v]) || holds(this.color(v)))
      .sort((a, b) => rank(a) - rank(b) || a - b) : [];
  }

  update() {
    const found = this.find(this.input.value);
    this.onFind(found);
    this.suggestions = found.slice(0, Search.SUGGESTIONS);
    this.current = Math.max(0, Math.min(this.current, this.suggestions.length - 1));
    const items = this.suggestions.map((v, i) => {
      const item = element('li', { className: i === this.current ? 'current' : '' },
        this.data.names[v], element('small', {}, this.color(v) ?? 'inner vertex'));
      item.dataset.pick = v;
      item.addEventListener('pointerdown', () => this.pick(v));
      return item;
    });
    const more = found.length - items.length;
    const rest = found.length === 0 ? 'Nothing found' : more ? `and ${more} more` : '';
    this.list.replaceChildren(...items, ...(rest ? [element('li', {}, element('small', {}, rest))] : []));
    this.list.hidden = !this.input.value.trim();
  }

  clear() {
    this.input.value = '';
    this.update();
  }

  pick(v) {
    this.clear();
    this.onPick(v);
  }
}
