// A value that can be changed in steps, and the steps undone.

/** @template T */
export class History {
  /** @type {T[]} */
  #past = [];
  /** @type {T[]} */
  #future = [];

  /** @param {T} value It is replaced, and never changed in place. @param {number} mostSteps */
  constructor(value, mostSteps) {
    this.value = value;
    this.mostSteps = mostSteps;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** Starts a step that `undo` takes back. A stroke is one step of many changes. */
  begin() {
    this.#past = [...this.#past.slice(-this.mostSteps), this.value];
    this.#future = [];
  }

  /** @param {T} value */
  set(value) {
    this.value = value;
  }

  /** Starts again from `value`, with no steps to undo. @param {T} value */
  reset(value) {
    this.#past = [];
    this.#future = [];
    this.set(value);
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /** @param {T[]} from @param {T[]} to */
  #travel(from, to) {
    if (from.length === 0) return;
    to.push(this.value);
    this.set(/** @type {T} */ (from.pop()));
  }
}
