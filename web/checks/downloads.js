// What the page gives is what the command gives.

import assert from "node:assert/strict";
import { same, sameData } from "./folder.js";
import { visit } from "./visit.js";

/** Each file of each library. */
async function everyFormat(visitor) {
  for (const library of await visitor.values("#library")) {
    await visitor.answer({ library });
    for (const format of await visitor.values("#format")) await visitor.repeatByCommand(format);
  }
}

visit("it opens on text on a 16x2", async (visitor) => {
  await visitor.answer({ library: "rust" });
  await visitor.page.fill("#text", "Zażółć\ngęślą");
  const text = "--text 'Zażółć\\ngęślą' --display 16x2 --preview screen.png";
  const line = `lcd-assets glyphs pl.ttf --chars Zażółćgęślą --name LETTERS ${text} -o letters.rs`;
  same(await visitor.preview(), visitor.made(line, "screen.png"));
  sameData((await visitor.download()).bytes, visitor.read("letters.rs"));
  const { flash_bytes } = JSON.parse(visitor.shell(`${line} --json`).stdout);
  assert.equal(await visitor.text("#flash"), `${flash_bytes} bytes of flash`);
  assert(await visitor.page.isHidden("#warnings"));
  await visitor.page.click("#listing-part summary");
  assert.equal(await visitor.copied("Copy the file"), (await visitor.download()).bytes.toString());
});

visit("glyphs are the command's", async (visitor) => {
  await visitor.choose("glyphs");
  await visitor.open("DejaVuSans.ttf");
  await visitor.page.fill("#text", "Ďábel 'Ж' -5");
  await visitor.set({ lang: "pl, cs", rom: "a02" });
  const line = "lcd-assets glyphs DejaVuSans.ttf --lang pl,cs --chars Ж --rom a02 -o out.rs";
  sameData((await visitor.download()).bytes, visitor.made(line, "out.rs"));
  await everyFormat(visitor);
});

visit("a font is the command's", async (visitor) => {
  await visitor.choose("font");
  await visitor.open("DejaVuSans.ttf");
  await everyFormat(visitor);
  await visitor.answer({ display: "s65" });
  await visitor.page.fill("#text", "Łódź: 21 °C");
  await visitor.set({ lang: "pl", size: "17", bpp: "4" });
  await visitor.page.fill("#name", "Body");
  const line =
    "lcd-assets font DejaVuSans.ttf --lang pl --chars ° --size 17 --bpp 4 --name Body -o out.rs";
  sameData((await visitor.download("rs")).bytes, visitor.made(line, "out.rs"));

  await visitor.open("tiny.woff2");
  await visitor.page.fill("#text", "Hją");
  await visitor.set({ lang: "" });
  await visitor.repeatByCommand("rs");
});

visit("a sprite is the command's", async (visitor) => {
  await visitor.answer({ display: "s65", library: "rust" });
  await visitor.drop("rocket.png");
  assert(await visitor.page.isChecked("#job-picture"));
  await visitor.set({ frames: "4x1", resize: "45x", dither: "floyd-steinberg" });
  const line =
    "lcd-assets sprite rocket.png --frames 4x1 --resize 45x --dither floyd-steinberg -o out.rs";
  sameData((await visitor.download()).bytes, visitor.made(line, "out.rs"));
  await everyFormat(visitor);
});

visit("pages are the command's", async (visitor) => {
  await visitor.choose("pages");
  await visitor.set({ dither: "atkinson", invert: true });
  const line =
    "lcd-assets pages lighthouse.svg --fit 128x64 --threshold auto --dither atkinson --invert -o out.rs";
  sameData((await visitor.download()).bytes, visitor.made(line, "out.rs"));
  await everyFormat(visitor);
});

visit(
  "the preview draws where the sketch does, and says if the text runs over",
  async (visitor) => {
    const { page } = visitor;
    await visitor.answer({ display: "ssd1306", job: "draw" });
    await visitor.draw([0, 0]);
    const width = Number(await page.inputValue("#drawing-width"));
    const height = Number(await page.inputValue("#drawing-height"));
    visitor.write("corner.pbm", `P1 ${width} ${height} 1${" 0".repeat(width * height - 1)}`);
    const line = "lcd-assets pages corner.pbm --display ssd1306 --preview screen.png";
    same(await visitor.preview(), visitor.made(line, "screen.png"));

    await visitor.answer({ job: "digits" });
    await visitor.drop("DejaVuSans.ttf");
    await visitor.set({ size: "60" });
    assert.match(await visitor.text("#warnings"), /more than one screen/);
    await visitor.answer({ job: "text" });
    assert.equal(await page.textContent("#sources bdi"), "pl.ttf", "the clock has its own font");
  },
);

visit("several pictures are frames, and a font gives emoji", async (visitor) => {
  await visitor.choose("sprite");
  await visitor.open("rocket.png", "lighthouse.svg");
  await visitor.set({ resize: "24x12" });
  assert.match(await visitor.text("#summary"), /^2 frames of 24x12/);
  await visitor.repeatByCommand();

  await visitor.page.click("#use-example");
  await visitor.page.setInputFiles("#source-picker", visitor.path("emoji-sbix.ttf"));
  await visitor.set({ chars: "🔴" });
  await visitor.repeatByCommand();
});

visit("a script or a list of properties gives letters, and leaves the font", async (visitor) => {
  await visitor.choose("glyphs");
  visitor.write("menu.js", 'show("ż");');
  visitor.write("menu.properties", "title=ł");
  await visitor.drop("menu.js");
  await visitor.drop("menu.properties");
  assert.match(
    await visitor.command(),
    / pl.ttf --chars-from menu.js --chars-from menu.properties /,
  );
});

visit("catalogues give letters, a check and messages", async (visitor) => {
  await visitor.choose("glyphs");
  await visitor.open("pl.po", "de.po");
  const line =
    "lcd-assets glyphs pl.ttf --chars-from pl.po --chars-from de.po --name LETTERS -o out.rs";
  sameData((await visitor.download()).bytes, visitor.made(line, "out.rs"));

  await visitor.page.selectOption("#display", "16x1");
  await visitor.settle();
  const { problems } = JSON.parse(
    visitor.shell("lcd-assets check pl.po de.po --font pl.ttf --display 16x1 --json").stdout,
  );
  assert(problems.length > 0);
  assert.deepEqual(
    await visitor.page.locator(".problem").allInnerTexts(),
    problems.map(({ detail }) => `It ${detail}`),
  );
  await visitor.page.getByRole("option", { name: "Wyjście" }).click();
  assert.equal(await visitor.page.inputValue("#text"), "Wyjście");

  await visitor.choose("messages");
  sameData(
    (await visitor.download()).bytes,
    visitor.made("lcd-assets messages pl.po de.po -o out.rs", "out.rs"),
  );
  await everyFormat(visitor);
});

visit("a catalogue's own message replaces the example's", async (visitor) => {
  await visitor.choose("messages");
  visitor.write("cs.po", 'msgid "Menu"\nmsgstr "Nabídka"\n');
  await visitor.open("cs.po");
  assert.equal(await visitor.page.inputValue("#text"), "Nabídka");
});

visit("a spreadsheet gives messages, and a font with their letters", async (visitor) => {
  await visitor.answer({ display: "ssd1306", job: "messages", library: "u8g2" });
  await visitor.drop("sheet.csv");
  assert.match(await visitor.text("#summary"), /^2 messages/);
  await visitor.repeatByCommand();
  const letters = await visitor.saved(() => visitor.page.click("#download-letters"));
  same(letters.bytes, visitor.read(letters.name));
  assert.match(await visitor.command(), /\nlcd-assets font pl.ttf --chars-from sheet.csv /);
});

visit("a sketch gives its letters", async (visitor) => {
  visitor.write("menu.ino", 'void loop() { lcd.print("M\\xC4\\x85ka"); }\n');
  await visitor.drop("menu.ino");
  assert.match((await visitor.facts()).chars, /ą/);
});

visit("letters that a font lacks are composed, and Arabic is shaped", async (visitor) => {
  await visitor.page.fill("#text", "Rīga");
  assert.equal((await visitor.facts()).chars, "ī");

  await visitor.choose("font");
  await visitor.page.fill("#text", "Rīga");
  assert.match(await visitor.command(), / --compose /);
  assert(await visitor.page.isChecked("#option-compose"));
  assert.match((await visitor.facts()).chars, /ī/);
  await visitor.repeatByCommand();

  await visitor.open("DejaVuSans.ttf");
  await visitor.page.fill("#text", "سلام");
  assert.match(await visitor.command(), / --shape /);
  // Seen, lam with alef, and meem, each in its joined form.
  assert.equal((await visitor.facts()).chars.replace(/[ -~]/g, ""), "\ufeb3\ufee1\ufefc");
  await visitor.repeatByCommand();
});

visit("e-paper and grey displays get their palette", async (visitor) => {
  await visitor.answer({ display: "gray:WxH", job: "picture" });
  assert.match(await visitor.command(), / --palette gray16 /);
  await visitor.answer({ display: "epaper:WxH" });
  await visitor.drop("two-colour-logo.png");
  assert.equal(await visitor.page.inputValue("#library"), "gxepd2");
  assert.equal(await visitor.text("#warnings"), "", "no shape is lost in black and white");
  await visitor.set({ palette: "bwr" });
  assert.match(await visitor.command(), / --palette bwr /);
  await everyFormat(visitor);
});

visit("every flag has a control, and every display draws", async (visitor) => {
  const { page } = visitor;
  for (const kind of ["glyphs", "font", "sprite", "pages", "messages"]) {
    await visitor.choose(kind);
    const shaping = visitor.shell(`lcd-assets ${kind} --help`).stdout.split("\nOutput:")[0];
    const flags = [...shaping.matchAll(/^ {6}--([a-z-]+)/gm)].map((match) =>
      match[1].replaceAll("-", "_"),
    );
    const controls = await page
      .locator("[id^=option-]:not(.hint)")
      .evaluateAll((all) => all.map((one) => one.id.slice(7)));
    assert.deepEqual(controls.sort(), flags.filter((flag) => flag !== "chars_from").sort());
  }
  for (const job of ["text", "draw"]) {
    await visitor.answer({ job });
    for (const display of await visitor.values("#display")) {
      await visitor.answer({ display });
      const errors = await page.locator(".errors").allTextContents();
      assert.equal(errors.join(""), "", `${job} on ${display}`);
    }
  }
});
