// The page at both sizes. It leaves screenshots in target/web-screenshots, for eyes to judge.

import assert from "node:assert/strict";
import { DESKTOP, PHONE, ROOT, visit } from "./visit.js";

for (const [size, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  visit(
    `every kind fits the width of a ${size}`,
    async (visitor) => {
      const { page } = visitor;
      for (const kind of ["glyphs", "font", "sprite", "pages", "messages"]) {
        await visitor.choose(kind);
        await visitor.settle();
        assert(await page.isHidden("#error"), await page.textContent("#error"));
        const widths = await page
          .locator("html, .card")
          .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
        assert.deepEqual(
          widths.filter((over) => over > 0),
          [],
          kind,
        );
        assert.equal(await page.evaluate(() => innerWidth), device.viewport.width);
        await page.screenshot({
          path: `${ROOT}/target/web-screenshots/${size}-${kind}.png`,
          fullPage: true,
        });
      }
    },
    device,
  );
}

visit(
  "a finger flips a dot once, with the glass in view",
  async ({ page }) => {
    const dot = page.getByRole("gridcell", { name: "Row 1, column 1" });
    await dot.tap();
    assert.equal(await dot.getAttribute("aria-selected"), "true");
    await page.locator("#option-rom").scrollIntoViewIfNeeded();
    assert((await page.locator("#glass").boundingBox()).y >= 0);
  },
  PHONE,
);
