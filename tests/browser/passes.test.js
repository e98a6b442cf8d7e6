"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const {test} = require("node:test");
const {SAMPLES, ladder, withFile, withPage, writeProgram} = require("./pages.js");

const listing = page => page.locator(".after .text").allTextContents();
const choose = (page, pass) => page.locator(".ladder").getByText(pass, {exact: true}).click();

async function visitEveryView(page, look) {
  for (const tab of await page.locator("#tabs button").all()) {
    await tab.click();
    await look();
  }
}

for (const sample of SAMPLES) {
  test(`${path.basename(sample)}: each pass shows what the compiler emits, linked to the source`, () =>
    withPage([sample], async page => {
      const passes = await page.locator(".ladder button[title]").allTextContents();
      assert.equal(passes.length, ladder("passes", path.extname(sample).slice(1)).trim().split("\n").length);
      for (const pass of passes) {
        const emitted = ladder("compile", "--emit", pass, sample).replace(/ +# line \d+$/gm, "");
        assert.equal(`${(await listing(page)).join("\n")}\n`, emitted, pass);
        await page.keyboard.press("ArrowRight");
      }
      const row = page.locator(".after .row[data-line]").last(), line = await row.getAttribute("data-line");
      await row.hover();
      assert.deepEqual(await page.locator("#passes .source .lit .number").allTextContents(), [line]);
      await page.keyboard.press("Home");
      assert.deepEqual(await page.locator(".ladder [aria-pressed=true]").allTextContents(), ["parse"]);
    }));
}

test("pointing at a source line lights its instructions, and no others", () =>
  withPage([SAMPLES.find(name => name.endsWith(".bella"))], async page => {
    await choose(page, "emit");
    await page.locator("#passes .source .row").first().hover();
    const lit = (await page.locator(".after .lit .text").allTextContents()).join("\n");
    assert.match(lit, /fadd\.d/);
    assert.doesNotMatch(lit, /rt_print_float/);
  }));

test("what a pass added and removed is marked", () =>
  withPage([SAMPLES.find(name => name.endsWith(".bella"))], async page => {
    await choose(page, "fold");
    await page.keyboard.press("b");
    assert.deepEqual(await page.locator(".listing del").allTextContents(), ["let", "n", "*.", "2", "3", "n"]);
    assert.equal(await page.locator(".listing ins").first().textContent(), "6");
  }));

test("keys change the theme and the type size, and list themselves", () =>
  withPage([SAMPLES[0]], async page => {
    const style = () => page.evaluate(() => {
      const {backgroundColor, fontSize} = getComputedStyle(document.body);
      return {backgroundColor, size: parseFloat(fontSize)};
    });
    const before = await style();
    for (const key of ["t", "+", "?"]) await page.keyboard.press(key);
    assert.notEqual((await style()).backgroundColor, before.backgroundColor);
    assert.ok((await style()).size > before.size);
    assert.match(await page.locator("dialog[open]").textContent(), /next pass/);
  }));

test("markup in a program, its name and its output stays text", () => {
  const markup = "</script><img src=x onerror=console.error(1)><!--<script>@SCRIPTS@&amp;";
  const program = writeProgram("<img src=y>.bendu", `// ${markup}\nprintln("${markup}")\n`);
  return withPage([program], async page => {
    assert.equal(await page.locator("#passes .source .text").first().textContent(), `// ${markup}`);
    assert.match(await page.title(), /^<img src=y>\.bendu/);
    await visitEveryView(page, async () => {
      await page.keyboard.press("End");
      assert.equal(await page.locator("img").count(), 0);
    });
  });
});

test("a long listing says that it is cut", () =>
  withPage([writeProgram("long.bella", "print 1;\n".repeat(6000))], async page => {
    assert.match(await page.locator(".after .notice").textContent(), /Cut after 5000 of 6001 lines/);
  }));

test("every lecture's page is in the index, and shows every view", async () => {
  const folder = path.resolve(process.env.LECTURES ?? "build/lectures");
  let links;
  await withFile(path.join(folder, "index.html"), async page => {
    links = await page.locator("a").evaluateAll(all => all.map(link => link.getAttribute("href")));
  });
  const examples = path.resolve(__dirname, "../../examples");
  const programs = fs.readdirSync(examples).filter(name => /^\d-/.test(name))
    .flatMap(stage => fs.readdirSync(path.join(examples, stage)));
  assert.equal(links.length, programs.length);
  for (const link of links)
    await withFile(path.join(folder, link), async page => {
      assert.equal(await page.locator("#tabs button").count(), 4, link);
      await visitEveryView(page, async () => assert.ok(await page.locator(".view:not([hidden]) .pane").count()));
    });
});
