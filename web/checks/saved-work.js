// Work that an earlier version of the page saved opens whole.
//
// `files/saved-by-v1.json` is what the page of release f16c63b left in a browser, and the command
// line, the text and the edits that it showed for each kind of asset. It must never change.

import assert from "node:assert/strict";
import fs from "node:fs";
import { sameData } from "./folder.js";
import { visit } from "./visit.js";

const STATES = JSON.parse(fs.readFileSync(new URL("files/saved-by-v1.json", import.meta.url)));

/** Runs in the page, and stores what that version did, where it did. */
async function store([items, shelves]) {
  localStorage.clear();
  for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
  const done = (request) => new Promise((end) => (request.onsuccess = () => end(request.result)));
  const database = await done(indexedDB.open("lcd-assets.v1.files"));
  const bytesOf = (base64) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  for (const [shelf, files] of shelves) {
    const sources = files.map(({ base64, ...file }) => ({
      ...file,
      blob: new Blob([bytesOf(base64)]),
    }));
    await done(
      database.transaction("shelves", "readwrite").objectStore("shelves").put(sources, shelf),
    );
  }
}

/** Opens the saved work as if the user had left it on `kind`. */
async function reopen(visitor, { localStorage, shelves }, kind) {
  const withBytes = (file) => ({ ...file, base64: visitor.read(file.name).toString("base64") });
  const files = Object.entries(shelves).map(([shelf, files]) => [shelf, files.map(withBytes)]);
  const items = { ...localStorage, "lcd-assets.v1.kind": JSON.stringify(kind) };
  await visitor.page.evaluate(store, [items, files]);
  // The second load opens what the first has saved in its own way.
  for (const _ of [1, 2]) {
    await visitor.page.reload();
    await visitor.settle();
  }
}

const DISPLAYS = {
  "own files": {
    glyphs: "20x4",
    font: "mono:WxH",
    sprite: "rgb:160x128",
    pages: "st7565",
    messages: "20x4",
  },
  examples: { glyphs: "16x2", font: "st7565", pages: "st7565" },
};

for (const [title, state] of Object.entries(STATES)) {
  visit(`work saved by the first version opens: ${title}`, async (visitor) => {
    const { page } = visitor;
    for (const [kind, { command, text, edits }] of Object.entries(state.shown)) {
      await reopen(visitor, state, kind);
      assert.equal(await page.inputValue("#display"), DISPLAYS[title][kind]);
      if (kind !== "messages") assert.equal(await page.inputValue("#text"), text);
      if (edits) assert.equal(visitor.read(await visitor.saveEdits()).toString(), edits);

      const { name, bytes } = await visitor.download();
      assert(command.endsWith(` -o ${name}`), `${name} for ${command}`);
      sameData(bytes, visitor.made(command, name), command);
    }
  });
}
