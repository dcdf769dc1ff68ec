// A plain text area, so that undo, input methods and screen readers work, over a coloured and numbered copy of its text.
import { make } from './dom.js';

export class Editor {
  #area;
  #lines = make('div', { ariaHidden: 'true' });
  #highlighter;
  #onCaret;
  #problems = [];
  #drawing;
  #element;

  /** What each line of the copy was drawn from. */
  #drawn = [];

  constructor(element, highlighter, { label, onInput, onCaret }) {
    [this.#element, this.#highlighter, this.#onCaret] = [element, highlighter, onCaret];
    this.#area = make('textarea', { ariaLabel: label, readOnly: !onInput, spellcheck: false, wrap: 'off', autocapitalize: 'off', autocomplete: 'off' });
    element.className = 'editor';
    element.append(make('div', { className: 'sheet' }, this.#lines, this.#area));
    this.#area.addEventListener('input', () => {
      // Inserting many lines fires an event for each, and the copy is drawn once for them all.
      onInput();
      cancelAnimationFrame(this.#drawing);
      this.#drawing = requestAnimationFrame(() => this.#draw());
    });
    this.#area.addEventListener('keydown', event => onInput && this.#onKey(event));
    this.#area.addEventListener('scroll', () => {
      // The area scrolls for a moment when its text outgrows the copy. The panel takes that over.
      element.scrollBy(this.#area.scrollLeft, this.#area.scrollTop);
      this.#area.scrollTo(0, 0);
    });
    new ResizeObserver(() => this.#revealCaret()).observe(element);
    this.#area.addEventListener('blur', () => onCaret());
    document.addEventListener('selectionchange', () => document.activeElement === this.#area && this.#followCaret());
  }

  get text() {
    return this.#area.value;
  }

  set text(value) {
    if (value !== this.text) {
      this.#area.value = value;
      this.#draw();
    }
  }

  /** Changes the text as typing would, so that Ctrl+Z takes it back. */
  replace(text, start = 0, end = this.text.length) {
    this.#area.focus();
    this.#area.setSelectionRange(start, end);
    if (!document.execCommand('insertText', false, text)) {
      this.#area.setRangeText(text, start, end, 'end');
      this.#area.dispatchEvent(new Event('input'));
    }
  }

  mark(problems) {
    this.#problems = problems.filter(problem => !problem.file);
    this.#area.ariaInvalid = String(problems.some(problem => problem.severity === 'error'));
    this.#draw();
  }

  select({ line, column, length }) {
    const start = this.text.split('\n').slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
    this.#area.setSelectionRange(start, start + length);
    this.#area.focus();
    this.#lines.children[line - 1]?.querySelector('.marked')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  // Only the lines between the first and the last that differ are made again.
  #draw() {
    const lines = this.text.split('\n').map((text, i) => ({ text, problems: this.#problems.filter(problem => problem.line === i + 1) }));
    const [old, keys] = [this.#drawn, lines.map(({ text, problems }) => (problems.length ? `${text}\n${JSON.stringify(problems)}` : text))];
    const most = Math.min(old.length, keys.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === keys[head]) {
      head++;
    }
    while (head + tail < most && old.at(-1 - tail) === keys.at(-1 - tail)) {
      tail++;
    }
    const elements = [...this.#lines.children];
    const fresh = new DocumentFragment();
    lines.slice(head, keys.length - tail).forEach(line => fresh.append(this.#render(line)));
    this.#lines.insertBefore(fresh, elements[old.length - tail] ?? null);
    elements.slice(head, old.length - tail).forEach(element => element.remove());
    this.#drawn = keys;
    if (document.activeElement === this.#area) {
      this.#followCaret();
    }
  }

  #render({ text, problems }) {
    const marks = problems.map(({ column, length }) => [column - 1, column - 1 + Math.max(1, length)]);
    return make('div', { className: `line ${problems[0]?.severity ?? ''}` }, ...this.#highlighter.render(text, marks));
  }

  #followCaret() {
    const before = this.text.slice(0, this.#area.selectionStart).split('\n');
    const line = this.#lines.children[before.length - 1];
    this.#lines.querySelector('.here')?.classList.remove('here');
    line?.classList.add('here');
    this.#onCaret(this.#highlighter.explain(line?.textContent ?? '', before.at(-1).length));
  }

  // The panel shrinks when a problem or a notice appears, which must not hide the line that is being typed.
  #revealCaret() {
    const line = document.activeElement === this.#area && this.#lines.querySelector('.here');
    if (line) {
      this.#element.scrollTop = Math.max(this.#element.scrollTop, line.offsetTop + line.offsetHeight - this.#element.clientHeight);
    }
  }

  // Tab is left alone, so that the keyboard can always leave the editor.
  #onKey(event) {
    const { value, selectionStart, selectionEnd } = this.#area;
    const start = value.slice(0, selectionStart).lastIndexOf('\n') + 1;
    if (event.key === 'Enter' && !event.isComposing) {
      event.preventDefault();
      const line = value.slice(start, selectionStart);
      this.replace(`\n${line.match(/^\s*/)[0]}${/[{(]\s*$/.test(line) ? '  ' : ''}`, selectionStart, selectionEnd);
      this.#element.scrollLeft = 0;
    } else if (event.key === '/' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      const end = `${value}\n`.indexOf('\n', Math.max(selectionStart, selectionEnd - 1));
      const lines = value.slice(start, end).split('\n');
      const areComments = lines.every(line => /^\s*\/\//.test(line));
      const toggled = lines.map(line => (areComments ? line.replace(/\/\/ ?/, '') : line.replace(/^\s*/, '$&// '))).join('\n');
      this.replace(toggled, start, end);
      if (selectionEnd > selectionStart) {
        this.#area.setSelectionRange(start, start + toggled.length);
      }
    }
  }
}
