// What outlives a reload: settings and glyphs in `localStorage`, and files and pictures in
// IndexedDB. Every later version of the page must open what is stored here.

import { toast } from "./dom.js";

const PREFIX = "lcd-assets.v1.";

let warned = false;

function warn() {
  if (!warned) toast("This browser cannot keep your work, so save your edits before you leave.");
  warned = true;
}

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
    warn();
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

/** @param {string} key @returns {Promise<unknown>} */
export async function recallLarge(key) {
  try {
    return await done((await shelves("readonly")).get(key));
  } catch {
    return undefined;
  }
}

/** @param {string} key @param {unknown} value */
export async function rememberLarge(key, value) {
  try {
    await done((await shelves("readwrite")).put(value, key));
  } catch {
    warn();
  }
}
