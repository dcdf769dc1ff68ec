// The scene's panel: its tabs, its two editors, and the list of problems.
import { byId, make, plural, setText } from './dom.js';
import { Editor } from './editor.js';
import { Highlighter } from './highlight.js';

export class SourcePanel {
  /** The editor of the user's text. */
  own;

  #trial;
  #errors = 0;
  #word;

  constructor(language, onInput) {
    const highlighter = new Highlighter(language);
    const onCaret = word => ((this.#word = word), this.#showHint());
    this.own = new Editor(byId('own-editor'), highlighter, { label: 'Scene text', onInput, onCaret });
    this.#trial = new Editor(byId('trial-editor'), highlighter, { label: 'Text of the built-in effect', onCaret });
  }

  showFile(name, isUnsaved, needsSaving) {
    setText(byId('file-name'), name ?? 'Untitled');
    byId('unsaved').hidden = !isUnsaved;
    byId('save').classList.toggle('idle', !needsSaving);
    document.title = `${isUnsaved ? '• ' : ''}${name ?? 'Untitled'} – LP586x Studio`;
  }

  showTrial(name, text) {
    ['trial', 'trial-tab', 'trial-editor'].forEach(id => (byId(id).hidden = !name));
    ['own-editor', 'problems'].forEach(id => (byId(id).hidden = Boolean(name)));
    byId('own-tab').ariaPressed = String(!name);
    setText(byId('trial-tab'), name ?? '');
    this.#trial.text = text ?? '';
    this.#showHint();
  }

  showProblems(problems) {
    this.own.mark(problems);
    byId('problems').replaceChildren(...problems.map(problem => {
      const { severity, message, file, line, column } = problem;
      const place = [file, line, column].filter(Boolean).join(':') || severity;
      const onclick = () => !file && line && this.own.select(problem);
      return make('li', {}, make('button', { className: severity, onclick }, make('b', {}, place), make('span', {}, message)));
    }));
    this.#errors = problems.filter(problem => problem.severity === 'error').length;
    this.#showHint();
  }

  #showHint() {
    const state = byId('own-editor').hidden ? 'Built-in effects are scenes like any other.'
      : this.#errors ? `${plural(this.#errors, 'error')}. The last good scene plays on.` : 'Playing as written.';
    byId('hint').replaceChildren(...(this.#word ? [make('code', {}, this.#word.signature), this.#word.summary.replaceAll('`', '')] : [state]));
  }
}
