// Runs the WebAssembly module, away from the page's thread. This is a classic script, with no imports.

/** @import { Answer, FromWorker, Question, Source, ToWorker } from "./types.js" */

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => number} largest_file
 * @property {(length: number) => number} inbox
 * @property {(jsonLength: number) => void} call
 */

const PROGRESS_PERIOD_MS = 80;

/** @param {FromWorker} message */
const tell = (message) => self.postMessage(message);

/** One instance of the module. After a panic its memory cannot be trusted, and it is dropped. */
class Instance {
  /** @type {Exports | undefined} */
  #exports;
  /** @type {Answer<unknown>} */
  #answer = { error: { message: "the converter gave no answer" } };
  /**
   * The ids of the files that it holds.
   * @type {Set<string>}
   */
  #held = new Set();
  #toldAt = 0;
  /**
   * Why it panicked.
   * @type {string | undefined}
   */
  panic;

  /** @param {WebAssembly.Module} module */
  static async start(module) {
    const instance = new Instance();
    const { exports } = await WebAssembly.instantiate(module, { page: instance.#imports() });
    instance.#exports = /** @type {Exports} */ (/** @type {unknown} */ (exports));
    return instance;
  }

  get #module() {
    return /** @type {Exports} */ (this.#exports);
  }

  /** @returns {Record<string, (...numbers: number[]) => void>} */
  #imports() {
    return {
      answer: (json, jsonLength, bytes, length) => {
        const answer = JSON.parse(this.#text(json, jsonLength));
        this.#answer = { ...answer, bytes: this.#memory(bytes, length).slice() };
      },
      progress: (stage, length, done, total) => {
        if (performance.now() - this.#toldAt < PROGRESS_PERIOD_MS) return;
        this.#toldAt = performance.now();
        tell({ progress: { stage: this.#text(stage, length), done, total } });
      },
      panicked: (message, length) => {
        this.panic = this.#text(message, length);
      },
    };
  }

  /** @param {number} address @param {number} length */
  #memory(address, length) {
    // An address beyond 2 GB arrives as a negative number.
    return new Uint8Array(this.#module.memory.buffer, address >>> 0, length);
  }

  /** @param {number} address @param {number} length */
  #text(address, length) {
    return new TextDecoder().decode(this.#memory(address, length));
  }

  /** @param {object} question @param {Uint8Array} bytes */
  #call(question, bytes = new Uint8Array()) {
    const json = new TextEncoder().encode(JSON.stringify(question, wellFormed));
    const length = json.length + bytes.length;
    const inbox = this.#memory(this.#module.inbox(length), length);
    inbox.set(json);
    inbox.set(bytes, json.length);
    this.#module.call(json.length);
    return this.#answer;
  }

  /** @param {Question} question @param {Source[]} files */
  async ask(question, files) {
    const ids = files.map((file) => file.id);
    this.#call({ ask: "retain", ids });
    this.#held = new Set(ids.filter((id) => this.#held.has(id)));
    for (const { id, name, blob } of files.filter((file) => !this.#held.has(file.id))) {
      // The converter rejects a larger file by its size alone.
      const part = blob.size > this.#module.largest_file() ? new Blob() : blob;
      const buffer = await part.arrayBuffer().catch(() => undefined);
      if (!buffer) {
        return {
          error: {
            message: `${name}: cannot be read; it is a folder, or has changed. Open it again`,
          },
        };
      }
      this.#call({ ask: "hold", id, name, size: blob.size }, new Uint8Array(buffer));
      this.#held.add(id);
    }
    const rgba = await question.order?.painting?.rgba.arrayBuffer();
    return this.#call(question, rgba && new Uint8Array(rgba));
  }
}

/**
 * Half of a surrogate pair is no character, and Rust would reject the whole question for it.
 * @param {string} _key
 * @param {unknown} value
 */
function wellFormed(_key, value) {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
}

/** @type {Instance | undefined} */
let instance;

self.onmessage = async (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  try {
    instance ??= await Instance.start(data.module);
    tell({ answer: await instance.ask(data.question, data.files) });
  } catch (trap) {
    const names = data.files.map((file) => file.name).join(", ");
    const guess = instance?.panic ? "damaged" : "too large for a browser";
    const message = `${names}: cannot be converted; is it ${guess}? (${instance?.panic ?? trap})`;
    instance = undefined;
    tell({ answer: { error: { message } } });
  }
};
