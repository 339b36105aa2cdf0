// What outlives a reload: settings and edits in `localStorage`, and files in IndexedDB.

import { toast } from "./dom.js";

/** @import { Source } from "./types.js" */

const PREFIX = "lcd-assets.v1.";
/** A larger file has to be opened again. */
const LARGEST_KEPT = 32 << 20;

let warned = false;

/** @param {string} key @returns {unknown} */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/** @param {string} key @param {unknown} value */
export function remember(key, value) {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    if (!warned)
      toast("This browser keeps nothing for the page, so save your edits before you leave.");
    warned = true;
  }
}

/**
 * Calls `changed` when another tab has stored something under `key`.
 * @param {string} key
 * @param {() => void} changed
 */
export function watch(key, changed) {
  addEventListener("storage", (event) => event.key === PREFIX + key && changed());
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function done(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function shelves(mode) {
  if (!database) {
    const opening = indexedDB.open(`${PREFIX}files`);
    opening.onupgradeneeded = () => opening.result.createObjectStore("shelves");
    database = done(opening);
  }
  return (await database).transaction("shelves", mode).objectStore("shelves");
}

/** @param {string} shelf @returns {Promise<Source[] | undefined>} */
export async function recallFiles(shelf) {
  try {
    return await done((await shelves("readonly")).get(shelf));
  } catch {
    return undefined;
  }
}

/** @param {string} shelf @param {Source[] | undefined} files Nothing stands for the example. */
export async function rememberFiles(shelf, files) {
  const small = files?.every((file) => file.blob.size <= LARGEST_KEPT);
  try {
    await done((await shelves("readwrite")).put(small ? files : undefined, shelf));
  } catch {
    // The files are still on the user's disk.
  }
}
