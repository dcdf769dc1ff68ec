// The built-in effects. Each card has a short film from the engine, which runs while it is pointed at or has the focus.
import { call } from './api.js';
import { byId, clamp, make } from './dom.js';

export class Gallery {
  #element = byId('gallery');
  #empty = make('p', { className: 'empty', hidden: true }, 'No effect matches.');
  #cards;
  #category = 'all';

  constructor({ effects, thumbnail }, onTry) {
    this.#cards = effects.map(effect => new Card(effect, thumbnail, onTry));
    this.#element.style.setProperty('--cell', `${100 / thumbnail.width}% ${100 / thumbnail.height}%`);
    this.#element.append(...this.#cards.map(card => card.element), this.#empty);
    this.#element.onkeydown = event => this.#onKey(event);

    // Films come one at a time, or they would use up the connections that edits need.
    let loaded = Promise.resolve();
    const watcher = new IntersectionObserver(entries => entries.filter(entry => entry.isIntersecting).forEach(({ target }) => {
      loaded = loaded.then(() => this.#cards.find(card => card.element === target).load()).catch(reportError);
    }));
    this.#cards.forEach(card => watcher.observe(card.element));

    const categories = ['all', ...new Set(effects.map(effect => effect.category))];
    byId('categories').append(...categories.map(name => make('button', { className: 'quiet', onclick: () => this.#filter(name) }, name)));
    byId('search').oninput = () => this.#filter(this.#category);
    this.#filter('all');
  }

  showTrial(name) {
    this.#cards.forEach(({ element, effect }) => (element.ariaPressed = String(effect.name === name)));
  }

  get #shown() {
    return this.#cards.map(card => card.element).filter(element => !element.hidden);
  }

  #filter(category) {
    this.#category = category;
    [...byId('categories').children].forEach(button => (button.ariaPressed = String(button.textContent === category)));
    const wanted = byId('search').value.trim().toLowerCase();
    for (const { element, effect } of this.#cards) {
      element.hidden = !(['all', effect.category].includes(category) && `${effect.name} ${effect.summary}`.toLowerCase().includes(wanted));
    }
    this.#empty.hidden = this.#shown.length > 0;
    this.#setTabStop(this.#shown[0]);
  }

  // The whole gallery is one stop for Tab, and arrows move within it.
  #setTabStop(stop) {
    this.#cards.forEach(({ element }) => (element.tabIndex = element === stop ? 0 : -1));
  }

  #onKey(event) {
    const shown = this.#shown;
    const columns = shown.filter(element => element.offsetTop === shown[0].offsetTop).length;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns, Home: -Infinity, End: Infinity }[event.key];
    if (step) {
      event.preventDefault();
      const next = shown[clamp(shown.indexOf(event.target) + step, 0, shown.length - 1)];
      this.#setTabStop(next);
      next.focus();
    }
  }
}

class Card {
  #format;
  #canvas;
  #frames = [];
  #poster;
  #timer;

  constructor(effect, format, onTry) {
    [this.effect, this.#format] = [effect, format];
    this.#canvas = make('canvas', { width: format.width, height: format.height });
    this.element = make('button', { className: 'card', title: effect.summary }, make('span', { className: 'film' }, this.#canvas), make('span', {}, effect.name));
    this.element.onclick = () => onTry(this.element.ariaPressed === 'true' ? null : effect.name);
    this.element.onpointerenter = this.element.onfocus = () => this.#play();
    this.element.onpointerleave = this.element.onblur = () => this.#rest();
  }

  async load() {
    if (this.#poster) {
      return;
    }
    const [film, { width, height }] = [await call('GET', `page/thumbnails/${this.effect.name}`), this.#format];
    let most = -1;
    for (let start = 0; start < film.length; start += 3 * width * height) {
      const [bytes, image] = [film.subarray(start, start + 3 * width * height), new ImageData(width, height)];
      image.data.fill(255);
      bytes.forEach((byte, i) => (image.data[i + Math.floor(i / 3)] = byte));
      this.#frames.push(image);

      // The still picture is the frame with the most going on.
      const detail = bytes.reduce((sum, byte, i) => sum + byte / 20 + Math.abs(byte - (bytes[i - 3] ?? byte)), 0);
      if (detail > most) {
        [most, this.#poster] = [detail, image];
      }
    }
    this.#draw(this.#poster);
  }

  #play() {
    this.#rest();
    let n = 0;
    if (!matchMedia('(prefers-reduced-motion: reduce)').matches) {
      this.#timer = setInterval(() => this.#draw(this.#frames[n++ % this.#frames.length]), 1000 / this.#format.frameRate);
    }
  }

  #rest() {
    clearInterval(this.#timer);
    this.#draw(this.#poster);
  }

  #draw(image) {
    if (image) {
      this.#canvas.getContext('2d').putImageData(image, 0, 0);
    }
  }
}
