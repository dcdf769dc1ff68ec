// Joins the parts of the page.
import { ApiError, call } from './api.js';
import { stayConnected } from './connection.js';
import { byId } from './dom.js';
import { Draft } from './draft.js';
import { Gallery } from './gallery.js';
import { showGauges, showRig } from './gauges.js';
import { notify, sentence } from './notices.js';
import { Params } from './params.js';
import { Stage } from './stage.js';
import { Transport } from './transport.js';

const stage = new Stage();
const transport = new Transport();
let draft, params;

function build(language) {
  const gallery = new Gallery(language, name => draft.tryEffect(name));
  params = new Params(language.palettes);
  draft = new Draft(language, (scene, isAsWritten) => {
    params.show(scene.parameters, isAsWritten);
    gallery.showTrial(scene.effect);
    transport.setRound(scene.roundSeconds);
  });
  byId('copy-text').onclick = () => draft.edit(withMovedDefaults(draft.scene.effectText));
  byId('keep').onclick = () => draft.edit(withMovedDefaults);
  byId('add-layer').onclick = () => {
    const settings = params.moved.map(({ name, text }) => `${name}: ${text}`).join(', ');
    draft.edit(text => withEffect(text, `${draft.scene.effect}${settings && `(${settings})`}`));
  };
}

function withMovedDefaults(text) {
  return params.moved.filter(param => param.place).reduceRight(
    (edited, { place, text: value }) => edited.slice(0, place.start) + value + edited.slice(place.start + place.length), text);
}

/** A show has no layers of its own, so there the effect becomes its first entry. */
function withEffect(text, effect) {
  const show = /^[ \t]*show\b[^{]*\{[ \t]*\n?/im;
  return show.test(text)
    ? text.replace(show, start => `${start.trimEnd()}\n  play ${effect}, for: 30s\n`)
    : `${text.trimEnd()}\nlayer ${effect}\n`.trimStart();
}

/** A request that failed with nobody to catch it. The top bar already tells of a studio that has gone. */
function onFailure(event, failure) {
  if (failure instanceof ApiError) {
    event.preventDefault();
    if (![0, 401].includes(failure.status)) {
      notify('failure', sentence(failure.message));
    }
  }
}

addEventListener('error', event => onFailure(event, event.error));
addEventListener('unhandledrejection', event => onFailure(event, event.reason));

stayConnected({
  async onConnect() {
    const [layout, language] = await Promise.all([call('GET', 'api/layout'), call('GET', 'page/language')]);
    stage.setLayout(layout);
    showRig(layout);
    if (!draft) {
      build(language);
    }
    await draft.catchUp();
  },
  onStatus(status) {
    draft.onStatus(status);
    if (status.version === draft.scene.version) {
      params.follow(status.parameters);
    }
    stage.showNeeds(draft.scene, Boolean(status.audio));
    transport.follow(status);
    showGauges(status);
  },
  onFrame: frame => stage.draw(frame),
});
