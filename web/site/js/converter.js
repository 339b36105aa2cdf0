// The page's end of the worker.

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

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  static async load() {
    const response = await fetch(new URL("../converter.wasm", import.meta.url));
    if (!response.ok) throw new Error(`converter.wasm: ${response.status} ${response.statusText}`);
    // Not every server gives the media type that streaming needs.
    return new Converter(await WebAssembly.compile(await response.arrayBuffer()));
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
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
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
