const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const nextFrame = () => new Promise((resolve) => (globalThis.requestAnimationFrame ?? setTimeout)(resolve));

/** WebKit's releases have no call for it, so allocate until an unreachable object has gone. */
async function collectByPressure() {
  const sentinels = Array.from({ length: 10 }, () => new WeakRef({}));
  for (let round = 0; round < 500; round++) {
    // Reading a WeakRef keeps its object until the task ends, so allocating and looking take separate tasks.
    await nextTask();
    for (let count = 0; count < 4; count++) new ArrayBuffer(16 << 20);
    await nextTask();
    if (sentinels.some((sentinel) => !sentinel.deref())) return;
  }
  throw new Error('The engine did not collect garbage.');
}

/** Each engine's own way to collect, which the test command switches on. */
function collectOnce() {
  // Collecting from a task of its own leaves no stale pointer on the stack to keep something alive.
  if (globalThis.gc) return globalThis.gc({ type: 'major', execution: 'async' });
  if (globalThis.TestUtils) return globalThis.TestUtils.gc();
  return collectByPressure();
}

/** Forces full collections, with a frame and a task between them so that layout lets go and finalizers run. */
export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await nextFrame();
    await nextTask();
    await collectOnce();
  }
  await nextTask();
}

/**
 * Counts the objects that outlive a collection: `const leaks = new LeakCounter(); leaks.track(node); ...;
 * await leaks.survivors()`. Use it for DOM nodes, because Firefox's forced collection spares a WeakRef's node.
 */
export class LeakCounter {
  #alive = 0;
  #registry = new FinalizationRegistry(() => this.#alive--);

  track(...objects) {
    for (const object of objects) this.#registry.register(object, undefined);
    this.#alive += objects.length;
  }

  /** Collects until at most `allowed` are left, or until it is clear that more are held. */
  async survivors(allowed = 0) {
    // Pressure often brings only a collection of young objects, so WebKit needs more tries to come to a full one.
    const attempts = globalThis.gc || globalThis.TestUtils ? 5 : 20;
    for (let attempt = 0; attempt < attempts && this.#alive > allowed; attempt++) await collectGarbage();
    return this.#alive;
  }
}
