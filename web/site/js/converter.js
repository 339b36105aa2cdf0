// The page's end of the worker.

import { resource } from "./resources.js";

/** @import { Answer, Answers, FromWorker, Progress, Question, Source, ToWorker } from "./types.js" */

/**
 * Work that is no longer wanted may go on this long, since a new worker has lost what the old one
 * kept.
 */
const PATIENCE_MS = 700;

/** Answers questions, one at a time. */
export class Converter {
  /** @type {WebAssembly.Module} */
  #module;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{ since: number, settle: (answer: Answer<unknown>) => void } | undefined} */
  #running;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {(progress: Progress) => void} */
  onProgress = () => {};

  /** @param {WebAssembly.Module} module @param {string} script The worker's address. */
  constructor(module, script) {
    this.#module = module;
    this.script = script;
  }

  static async load() {
    const [wasm, script] = await Promise.all(["converter.wasm", "js/worker.js"].map(resource));
    // A page that was opened from a disk may start only a classic worker, and only from a blob.
    const address = URL.createObjectURL(script.slice(0, script.size, "text/javascript"));
    return new Converter(await WebAssembly.compile(await wasm.arrayBuffer()), address);
  }

  /**
   * @template {keyof Answers} Ask
   * @param {Question & { ask: Ask }} question
   * @param {Source[]} files Those that the question names.
   * @returns {Promise<Answer<Answers[Ask]>>}
   */
  ask(question, files = []) {
    const answer = this.#queue.then(() => this.#run({ module: this.#module, question, files }));
    this.#queue = answer;
    return /** @type {Promise<Answer<Answers[Ask]>>} */ (answer);
  }

  /**
   * Ends the work in hand, whose answer is then an error.
   * @param {string} message
   */
  stop(message) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#settle({ error: { message } });
  }

  /** Says that the work in hand is no longer wanted. */
  abandon() {
    const running = this.#running;
    if (!running) return;
    const stop = () => this.#running === running && this.stop("abandoned");
    setTimeout(stop, running.since + PATIENCE_MS - performance.now());
  }

  /** @param {ToWorker} message @returns {Promise<Answer<unknown>>} */
  #run(message) {
    return new Promise((settle) => {
      this.#running = { since: performance.now(), settle };
      this.#worker ??= this.#start();
      this.#worker.postMessage(message);
    });
  }

  #start() {
    const worker = new Worker(this.script);
    worker.onmessage = (/** @type {MessageEvent<FromWorker>} */ { data }) => {
      if (worker !== this.#worker) return;
      if ("progress" in data) this.onProgress(data.progress);
      else this.#settle(data.answer);
    };
    worker.onerror = () => this.stop("the converter could not run; reload the page");
    return worker;
  }

  /** @param {Answer<unknown>} answer */
  #settle(answer) {
    this.#running?.settle(answer);
    this.#running = undefined;
  }
}
