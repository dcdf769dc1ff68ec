// The user's text, kept in step with the engine and the file. Text that was typed here is never replaced without asking.
import { call, Sender } from './api.js';
import { byId } from './dom.js';
import { ask, dismiss, notify, sentence } from './notices.js';
import { SourcePanel } from './source.js';

export class Draft {
  #panel;
  #editor;
  #onScene;

  /** The engine's last word on the scene. */
  #scene = null;

  /** The file as it was when the text was taken from it. */
  #file;
  #revisionToldOf;
  #nameInStudio;
  #wasTypedHere = false;
  #queue = Promise.resolve();
  #waiting = 0;
  #typing = new Sender(() => this.#inTurn(async () => this.#show(await this.#send('api/scene')))
    .catch(failure => (failure.status === 413 ? this.#panel.showProblems([{ severity: 'error', message: failure.message }]) : Promise.reject(failure))));

  constructor(language, onScene) {
    this.#panel = new SourcePanel(language, () => this.#onInput());
    [this.#editor, this.#onScene] = [this.#panel.own, onScene];
    byId('save').onclick = () => this.#save();
    byId('save-as').onclick = () => this.#saveAs();
    byId('own-tab').onclick = () => this.#scene.effect && this.tryEffect(null);
    addEventListener('keydown', event => {
      if ((event.ctrlKey || event.metaKey) && event.key === 's' && !byId('ask').open) {
        event.preventDefault();
        this.#save();
      }
    });
    addEventListener('beforeunload', event => this.#hasOwnWork && event.preventDefault());
    setInterval(() => this.#scene && !document.hidden && this.#checkFile().catch(reportError), 1000);
  }

  get scene() {
    return this.#scene;
  }

  get #hasOwnWork() {
    return this.#wasTypedHere && this.#editor.text !== this.#file.text;
  }

  /** Takes up the engine's scene, at the start or after another client has changed it. */
  catchUp() {
    return this.#inTurn(async () => {
      const scene = await call('GET', 'api/scene');
      if (scene.text === this.#editor.text && this.#scene) {
        this.#file = scene.file.text === scene.text ? scene.file : this.#file;
      } else if (this.#hasOwnWork) {
        notify('scene', 'The studio now has another text than yours.', { 'Play mine': () => this.#onInput(), 'Show that one': () => this.edit(scene.text) });
      } else {
        [this.#editor.text, this.#file, this.#wasTypedHere] = [scene.text, scene.file, !this.#scene];
      }
      this.#show(scene);
    });
  }

  onStatus({ version }) {
    if (version > this.#scene.version && !this.#waiting) {
      this.catchUp().catch(reportError);
    }
  }

  /** Plays a built-in effect, or with null the user's scene again. */
  tryEffect(name) {
    return this.#inTurn(async () => this.#show(await call(name ? 'PUT' : 'DELETE', 'api/effect', name)));
  }

  /** Replaces the user's text, or gives a function that does, as one step that can be undone. */
  edit(change) {
    this.#panel.showTrial(null);
    this.#editor.replace(typeof change === 'string' ? change : change(this.#editor.text));
  }

  // Replies must come in the order of the changes, or an old one would undo a new one.
  #inTurn(work) {
    this.#waiting++;
    const done = this.#queue.then(work).finally(() => this.#waiting--);
    this.#queue = done.catch(() => {});
    return done;
  }

  // The engine tidies rare line ends, so the reply is made to speak of the text as it is here.
  async #send(route, headers) {
    const { text } = this.#editor;
    return { ...await call('PUT', route, text, headers), text };
  }

  #onInput() {
    this.#wasTypedHere = true;
    this.#typing.offer();
    ['scene', 'failure'].forEach(dismiss);
    this.#showFile();
  }

  #show(scene) {
    this.#scene = scene;
    const isCurrent = scene.text === this.#editor.text;
    if (isCurrent) {
      this.#panel.showProblems(scene.problems);
    }
    // A text with errors does not end a trial, but its author needs to see them.
    const isMending = !byId('own-editor').hidden && document.activeElement.closest('#own-editor') && scene.problems.length > 0;
    this.#panel.showTrial(isMending ? null : scene.effect, scene.effectText);
    this.#showFile();
    this.#onScene(scene, isCurrent && !scene.effect && !scene.problems.some(problem => problem.severity === 'error'));
  }

  #showFile() {
    const isUnsaved = this.#editor.text !== this.#file.text;
    this.#panel.showFile(this.#file.name, isUnsaved, isUnsaved || !this.#file.revision);
  }

  #write(query) {
    return this.#inTurn(async () => {
      this.#file = await this.#send(`api/file${query}`, this.#file.revision ? { 'If-Match': `"${this.#file.revision}"` } : {});
      dismiss('file');
      this.#showFile();
    });
  }

  #save() {
    if (!this.#file.name) {
      return this.#saveAs();
    }
    return this.#write('').catch(failure => (failure.status === 412
      ? this.#offerFile('Nothing was saved.')
      : notify('file', `Nothing was saved. ${sentence(failure.message)}`)));
  }

  #saveAs() {
    return ask({
      title: 'Save the scene',
      label: 'A name for a new file in the scene’s folder',
      action: 'Save',
      value: this.#file.name?.replace(/(\.scene)?$/i, ' 2.scene') ?? 'my.scene',
      accept: name => this.#write(`?name=${encodeURIComponent(name)}`),
    });
  }

  async #checkFile() {
    const known = this.#file;
    const { name, revision } = await call('GET', 'api/file');
    this.#nameInStudio = name;
    if (!revision || revision === known.revision || revision === this.#revisionToldOf || known !== this.#file || this.#waiting) {
      return;
    }
    this.#revisionToldOf = revision;
    if (this.#editor.text === known.text) {
      await this.#reload(text => (this.#editor.text = text));
    } else {
      this.#offerFile('Your text here is kept.');
    }
  }

  #offerFile(consequence) {
    const name = this.#nameInStudio;
    const news = name && name !== this.#file.name ? `The studio now has ${name}, not ${this.#file.name ?? 'this text'}.` : `${this.#file.name} was changed elsewhere.`;
    notify('file', `${news} ${consequence}`, {
      'Load that version': () => this.#reload(text => this.edit(text)),
      'Save mine as…': () => this.#saveAs(),
    });
  }

  #reload(adopt) {
    const before = this.#editor.text;
    return this.#inTurn(async () => {
      const scene = await call('POST', 'api/reload');
      this.#revisionToldOf = null;
      if (this.#editor.text === before) {
        this.#file = scene.file;
        adopt(scene.text);
      }
      this.#show(scene);
    });
  }
}
