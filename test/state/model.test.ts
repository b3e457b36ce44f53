import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { latestSlip, turnSlip, typeOnSlip } from '../../src/advice/slip.ts';
import { nameOf } from '../../src/storage/draft.ts';
import { clearLocal } from '../../src/storage/local-store.ts';
import { newVisit } from '../../src/storage/visit.ts';
import { createStore } from '../../src/ui/state/store.ts';
import { openNewTab, withFreshStorage } from '../storage/support.ts';
import { TODAY } from '../support/catalog.ts';

// Random actions are played on the real store and on a plain model, which must then agree.
//
// The model knows households, each with its usage by month and a name. One is the user's `own`, a sample or a link may be
// in `front` of it, and those that last left the screen with work in them are `cleared`. No figure or name is used twice,
// so one that strays into another household cannot go unseen.

withFreshStorage();

const household = (more) => ({ usage: {}, name: '', worked: false, ...more });
const onScreen = (model) => model.front ?? model.own;
const fresh = (model) => String((model.count += 1));

/** Puts other households on the screen. Those that go can be brought back if they hold work. */
function show(model, { own, front }) {
  const going = (each) => (each === own || each === front ? undefined : each);
  const gone = { own: going(model.own), front: going(model.front) };
  if (gone.own?.worked || gone.front?.worked) model.cleared = { own: gone.own, front: model.front };
  Object.assign(model, { own, front });
}

/** A sample or a link, with two months of somebody else's usage. */
function stranger(model) {
  const usage = { 3: fresh(model), 12: fresh(model) };
  show(model, { own: model.own, front: household({ usage, untouched: true }) });
  return { ...BLANK_INPUTS, months: BLANK_INPUTS.months.map((_, at) => ({ usage: usage[at + 1] ?? '' })) };
}

const slipOf = ({ draft }) => draft.forms?.slip ?? latestSlip(draft.inputs, TODAY);

const ACTIONS = {
  type(model, { store: { actions, get } }) {
    const [slip, figure, them] = [slipOf(get()), fresh(model), onScreen(model)];
    actions.typeOwnUsage((inputs) => typeOnSlip(inputs, slip, 'usage', figure));
    const usage = { ...(!them.untouched && them.usage), [Number(slip.month.slice(5))]: figure };
    Object.assign(them, { usage, worked: true, untouched: false });
  },
  pickMonth(_model, { store: { actions, get } }, number) {
    const month = `2026-${String((number % 12) + 1).padStart(2, '0')}`;
    actions.setForm('slip', turnSlip(get().draft.inputs, slipOf(get()), month, TODAY));
  },
  name(model, { store: { actions } }) {
    const name = `客${fresh(model)}`;
    actions.typeNotes({ name });
    Object.assign(onScreen(model), { name, worked: true });
  },
  sample: (model, { store }) => store.actions.showSample(stranger(model)),
  receive: (model, { store }) => store.actions.receive({ inputs: stranger(model), tariffs: [] }),
  backToOwn(model, { store }) {
    store.actions.backToOwn();
    show(model, { own: model.own });
  },
  save(model, { store: { actions, get }, visits }) {
    const [{ draft, generation }, them] = [get(), onScreen(model)];
    const content = {
      inputs: draft.inputs,
      tariffs: [],
      name: draft.notes?.name ?? '',
      note: '',
      date: TODAY,
    };
    const visit = newVisit(content, 0, visits.get(draft.visit?.id));
    visits.set(visit.id, visit);
    actions.markSaved(visit, generation);
    Object.assign(them, { worked: true, savedAs: them.savedAs ?? model.saved.length });
    model.saved[them.savedAs] = { usage: them.usage, name: them.name };
  },
  open(model, { store, visits }, number) {
    if (visits.size === 0) return;
    const savedAs = number % visits.size;
    store.actions.openVisit([...visits.values()][savedAs]);
    show(model, { own: household({ ...model.saved[savedAs], savedAs, worked: true }) });
  },
  nextCustomer(model, { store }) {
    store.actions.nextCustomer();
    show(model, { own: household() });
  },
  undo(model, { store }) {
    store.actions.undo('household');
    const { cleared } = model;
    model.cleared = undefined;
    if (cleared) show(model, { own: cleared.own ?? model.own, front: cleared.front });
  },
  reload: (_model, real) => void (real.store = createStore()),
  closeTab(model, real) {
    openNewTab();
    real.store = createStore();
    if (!model.front?.worked) model.front = undefined;
  },
};

const usageIn = ({ months }) =>
  Object.fromEntries(months.flatMap(({ usage }, at) => (usage ? [[at + 1, usage]] : [])));
const seen = (draft) => draft && { usage: usageIn(draft.inputs), name: draft.notes?.name ?? '' };
const meant = (them) => them && { usage: them.usage, name: them.name };

const step = fc.tuple(fc.constantFrom('type', 'type', ...Object.keys(ACTIONS)), fc.nat(23));

test('nothing is lost beyond undo, and nothing crosses from one household to another', () => {
  const play = (steps) => {
    clearLocal('localStorage');
    openNewTab();
    const model = { own: household(), saved: [], count: 0 };
    const real = { store: createStore(), visits: new Map() };
    for (const [action, number] of steps) {
      ACTIONS[action](model, real, number);
      const { draft, waiting } = real.store.get();
      expect({
        onScreen: seen(draft),
        waiting: seen(waiting),
        saved: [...real.visits.values()].map(({ inputs, name }) => ({ usage: usageIn(inputs), name })),
      }).toEqual({
        onScreen: meant(onScreen(model)),
        waiting: meant(model.front && model.own),
        saved: model.saved,
      });
      expect(['', onScreen(model).name]).toContain(nameOf(draft));
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: 'max' }), play), { seed: 20, numRuns: 300 });
});
