import { expect } from '@open-wc/testing';
import { command, computed, effect, observable, onChange, raw, settled, watch } from 'bindwell';
import fc from 'fast-check';
import { LeakCounter } from '../support/gc.js';
import { collectDiagnostics, follow } from './helpers.js';

const diagnostics = collectDiagnostics();
const codes = () => diagnostics.map((diagnostic) => diagnostic.code);
const thrower = (error) => () => {
  throw error;
};

describe('a computed value', () => {
  it('is lazy, cached, and right at once after a write', () => {
    const state = observable({ n: 1 });
    let runs = 0;
    const double = computed(() => ++runs && state.n * 2);
    expect(runs).to.equal(0);
    expect([double.value, double.value, runs]).to.deep.equal([2, 2, 1]);
    state.n = 2;
    expect([runs, double.value, runs]).to.deep.equal([1, 4, 2]);
  });

  it('runs once at the foot of a diamond, and never sees half a change', async () => {
    const state = observable({ n: 1 });
    const [left, right] = [computed(() => state.n + 1), computed(() => state.n * 10)];
    const pairs = [];
    const foot = computed(() => pairs.push([left.value, right.value]));
    follow(() => foot.value);
    await settled(state.n++);
    expect(pairs).to.deep.equal([
      [2, 10],
      [3, 20],
    ]);
  });

  it('shields its readers while its result stays', async () => {
    const state = observable({ n: 1 });
    const odd = computed(() => state.n % 2);
    const seen = follow(() => odd.value);
    for (const n of [3, 4]) await settled((state.n = n));
    expect(seen).to.deep.equal([1, 0]);
  });

  it('throws to each reader until its input is mended, and when it reads itself', () => {
    const state = observable({ user: null });
    const name = computed(() => state.user.name);
    expect(() => name.value).to.throw(TypeError);
    expect(() => name.value).to.throw(TypeError);
    state.user = { name: 'Ada' };
    expect(name.value).to.equal('Ada');
    const endless = computed(() => endless.value);
    expect(() => endless.value).to.throw('reads itself');
  });

  it('agrees with plain evaluation in any graph, as readers come and go', async () => {
    const node = fc.tuple(fc.nat(), fc.nat(), fc.nat());
    const step = fc.tuple(fc.nat(3), fc.nat(), fc.nat(5));
    const graph = [fc.array(node, { minLength: 1 }), fc.array(step, { maxLength: 40, size: 'max' })];
    const property = fc.asyncProperty(...graph, async (nodes, steps) => {
      const state = observable({ 0: 0, 1: 1, 2: 2 });
      const build = (source, wrap) =>
        nodes.reduce(
          (reads, picks) => {
            const [test, yes, no] = picks.map((pick) => reads[pick % reads.length]);
            return [...reads, wrap(() => (test() % 2 ? yes() + 1 : no() * 2) % 7)];
          },
          [0, 1, 2].map((key) => () => source[key]),
        );
      const plain = build(raw(state), (read) => read);
      const live = build(state, (read) =>
        (
          (cached) => () =>
            cached.value
        )(computed(read)),
      );
      const watchers = new Map();
      for (const [kind, pick, value] of steps) {
        const at = pick % live.length;
        if (kind === 0) state[pick % 3] = value;
        else if (kind === 1) expect(live[at]()).to.equal(plain[at]());
        else if (kind === 2 && watchers.has(at)) watchers.get(at).stop(watchers.delete(at));
        else if (kind === 2) {
          const watcher = {};
          watchers.set(at, Object.assign(watcher, { stop: effect(() => void (watcher.seen = live[at]())) }));
        } else {
          await settled();
          for (const [index, { seen }] of watchers) expect(seen).to.equal(plain[index]());
        }
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

describe('an effect', () => {
  it('runs once a batch, follows only its latest reads, and stops', async () => {
    const state = observable({ useA: true, a: 0, b: 10 });
    const seen = [];
    const stop = effect(() => void seen.push(state.useA ? state.a : state.b));
    await settled(state.a++, state.a++);
    await settled((state.useA = false));
    await settled(state.a++);
    await settled(state.b++, stop());
    expect(seen).to.deep.equal([0, 2, 10]);
  });

  it('cleans up before each run and on stopping, also when it stops itself', async () => {
    const state = observable({ n: 0 });
    const log = [];
    const stop = effect(() => {
      const { n } = state;
      if (n === 1) stop();
      return () => log.push(n);
    });
    await settled(state.n++);
    await settled(state.n++);
    expect(log).to.deep.equal([0, 1]);
  });

  it('is reported when it or its cleanup throws, and goes on, as do its neighbours', async () => {
    const state = observable({ n: 0 });
    const seen = [];
    effect(() => state.n === 1 && thrower(new Error('body'))());
    effect(() => seen.push(state.n) === 1 && thrower(new Error('cleanup')));
    await settled(state.n++);
    await settled(state.n++);
    expect(diagnostics.map((diagnostic) => diagnostic.error.message)).to.deep.equal(['body', 'cleanup']);
    expect(seen).to.deep.equal([0, 1, 2]);
  });

  it('may correct what it read', async () => {
    const state = observable({ n: 0 });
    effect(() => void (state.n > 5 && (state.n = 5)));
    await settled((state.n = 9));
    await settled((state.n = 8));
    expect([state.n, codes()]).to.deep.equal([5, []]);
  });

  it('is refused, like its kin, without a function', () => {
    const badGuard = () => command(() => {}, { canExecute: 1 });
    for (const call of [effect, computed, watch, command, badGuard, () => onChange({})]) {
      expect(() => call()).to.throw(TypeError, 'needs a function');
    }
  });
});

describe('watch', () => {
  it('gives the new and the old result, and does not track its listener', async () => {
    const state = observable({ n: 1, other: 0 });
    const seen = [];
    watch(
      () => state.n,
      (now, before) => seen.push([now, before, state.other]),
    );
    await settled(state.n++, state.n++);
    await settled(state.other++);
    await settled(state.n++, state.n--);
    expect(seen).to.deep.equal([[3, 1, 0]]);
  });
});

describe('models that update each other', () => {
  it('settle', async () => {
    const [celsius, fahrenheit] = [observable({ degrees: 0 }), observable({ degrees: 32 })];
    watch(
      () => celsius.degrees,
      (degrees) => (fahrenheit.degrees = degrees * 1.8 + 32),
    );
    watch(
      () => fahrenheit.degrees,
      (degrees) => (celsius.degrees = (degrees - 32) / 1.8),
    );
    await settled((fahrenheit.degrees = 212));
    expect([celsius.degrees, codes()]).to.deep.equal([100, []]);
  });

  it('are stopped with one diagnostic in a true loop, and work again afterwards', async () => {
    const state = observable({ a: 0, b: 0, endless: true });
    const [a, b] = [computed(() => state.a), computed(() => state.b)];
    effect(() => void (state.b = a.value + raw(state).endless));
    effect(() => void (state.a = b.value));
    await settled();
    expect(codes()).to.deep.equal(['loop']);
    state.endless = false;
    await settled((state.a = -1));
    expect(state.b).to.equal(-1);
  });

  it('are stopped when a change listener feeds itself', async () => {
    const state = observable({ edits: 0 });
    const stop = onChange(state, () => state.edits++);
    await settled((state.name = 'a'));
    stop();
    expect(codes()).to.deep.equal(['loop']);
  });

  it('are stopped although the report of the loop feeds it again', async () => {
    const state = observable({ n: 0 });
    const feed = () => state.n++;
    document.addEventListener('bw-error', feed);
    effect(() => void feed());
    await settled();
    document.removeEventListener('bw-error', feed);
    expect(codes()).to.deep.equal(['loop']);
  });
});

describe('a command', () => {
  it('runs with its parameter and this, only while it can, and that is tracked', async () => {
    const model = observable({ floor: 5 });
    model.add = command(
      function (n) {
        return this.floor + n;
      },
      { canExecute: (n) => n > model.floor },
    );
    const seen = follow(() => model.add.canExecute(3));
    expect(model.add(3)).to.equal(undefined);
    await settled((model.floor = 1));
    expect([model.add(3), seen]).to.deep.equal([4, [false, true]]);
  });

  it('ignores calls while it runs', async () => {
    const finishes = [];
    const save = command(() => new Promise((resolve) => finishes.push(resolve)));
    const seen = follow(() => save.running);
    const saving = save();
    expect([save(), save.running, finishes.length]).to.deep.equal([undefined, true, 1]);
    await settled();
    finishes[0]('saved');
    expect(await saving).to.equal('saved');
    await settled();
    expect(seen).to.deep.equal([false, true, false]);
  });

  it('ends and shows its very error in one step, and clears it on the next run', async () => {
    const failure = { status: 500 };
    const save = command(async (fails) => fails && thrower(failure)());
    const seen = follow(() => `${save.running} ${save.error === failure}`);
    expect(await save(true).catch((error) => error)).to.equal(failure);
    await settled();
    expect(seen).to.deep.equal(['false false', 'true false', 'false true']);
    await save(false);
    expect(save.error).to.equal(null);
  });

  it('throws what a plain function throws, and keeps it', () => {
    const broken = command(thrower(new Error('No')));
    expect(broken).to.throw('No');
    expect([broken.error.message, broken.running]).to.deep.equal(['No', false]);
  });
});

describe('while the store lives on, garbage collection takes', () => {
  const state = observable({ n: 0, rows: [], picked: new Set() });
  const scenarios = {
    'a stopped effect, and the computed value that it read': (leaks) => {
      const payload = {};
      const sum = computed(() => [state.n, payload]);
      effect(() => sum.value)();
      leaks.track(payload, sum);
    },
    'a stopped change listener': (leaks) => {
      const listener = () => {};
      onChange(state, listener)();
      leaks.track(listener);
    },
    'a removed item, and one that a Set was asked about': (leaks) => {
      state.rows.push({});
      effect(() => state.picked.has(state.rows[0]))();
      leaks.track(raw(state.rows.pop()));
    },
    'a whole model with its running effects': (leaks) => {
      const model = observable({ n: 0 });
      effect(() => model.n);
      leaks.track(model);
    },
    'a replaced array whose items stay under a change listener': (leaks) => {
      const model = (state.model = observable({ rows: [{}] }));
      onChange(model, () => {});
      leaks.track(raw(model.rows));
      model.rows = [...model.rows];
    },
  };
  for (const [name, makeGarbage] of Object.entries(scenarios)) {
    it(name, async () => {
      const leaks = new LeakCounter();
      makeGarbage(leaks);
      expect(await leaks.survivors()).to.equal(0);
    });
  }
});
