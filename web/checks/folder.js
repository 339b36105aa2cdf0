// A folder of a user's files, in which the command runs.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The pictures in `web/checks/files` are model-made. */
const FILES = [
  "fonts/pl.ttf",
  "examples/host/art/rocket.png",
  "lcd-assets-cli/tests/fonts/tiny.woff2",
  "lcd-assets-cli/tests/fonts/emoji-sbix.ttf",
  "web/site/examples/lighthouse.svg",
  "web/site/examples/pl.po",
  "web/site/examples/de.po",
  "web/checks/files/two-colour-logo.png",
  "web/checks/files/ball.gif",
  "web/checks/files/hills.jpg",
  "web/checks/files/sheet.csv",
  "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
];

export class Folder {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "lcd-assets-web-"));

  constructor() {
    for (const file of FILES)
      fs.copyFileSync(path.resolve(ROOT, file), this.path(path.basename(file)));
  }

  remove() {
    fs.rmSync(this.folder, { recursive: true });
  }

  path(name) {
    return path.join(this.folder, name);
  }

  read(name) {
    return fs.readFileSync(this.path(name));
  }

  write(name, contents) {
    fs.writeFileSync(this.path(name), contents);
  }

  /** Runs a line in a shell that has `lcd-assets`. */
  shell(line) {
    const script = `lcd-assets() { "$LCD_ASSETS" "$@"; }\n${line}`;
    return spawnSync("bash", ["-c", script], { cwd: this.folder, encoding: "utf8" });
  }

  /** The file `name`, once `line` has written it. */
  made(line, name) {
    fs.rmSync(this.path(name), { force: true });
    const { status, stderr } = this.shell(line);
    assert.equal(status, 0, `${line}: ${stderr}`);
    return this.read(name);
  }

  /** The message with which `line` fails. */
  errorOf(line) {
    const { status, stderr } = this.shell(line);
    assert.notEqual(status, 0, line);
    return stderr.replace(/^error: /, "").trimEnd();
  }
}

export function same(actual, expected, about = "") {
  assert(
    expected.length > 0 && actual.equals(expected),
    `the page and the command differ: ${about}`,
  );
}

/** As `same`, but for the example at the head of a file, which follows the page's answers. */
export function sameData(actual, expected, about) {
  const data = (file) => Buffer.from(file.toString().replace(/^(\/\/.*\n)+/, ""));
  same(data(actual), data(expected), about);
}
