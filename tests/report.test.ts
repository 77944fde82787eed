import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { canRunNatively, hasTool, project, whittle } from "./command.ts";

const PROGRAM = `count :: Int -> Int -> Int
count 0 sofar = sofar
count n sofar = count (n - 1) (sofar + n)

main :: IO ()
main = readLn >>= \\n -> putStrLn ("</pre><script>window.broken = true</script><img src=x>" ++ show (count n 0))
`;

test.skipIf(!hasTool("chromium") || !canRunNatively)("the report works in a browser, by keyboard", async () => {
  const folder = project({ "Main.hs": PROGRAM });
  expect((await whittle(folder, ["report", "Main.hs", "-O2", "-o", "page.html"])).status).toBe(0);
  const browser = await chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  });
  try {
    const page = await browser.newPage({ colorScheme: "light" });
    const [requests, errors] = [[], []];
    page.on("request", (request) => requests.push(request.url())).on("pageerror", (error) => errors.push(error));
    await page.goto(pathToFileURL(join(folder, "page.html")).href);
    const visible = (selector) => page.locator(`${selector}:visible`);
    const open = async (key, selector) => {
      await page.keyboard.press(key);
      await visible(selector).first().waitFor();
    };
    expect(await visible("tbody tr").allTextContents()).toContainEqual(expect.stringContaining("worker-wrapper"));

    await open("2", ".code");
    expect(await visible(".code").last().textContent()).toContain("</pre><script>window.broken");
    expect(await visible(".done").allTextContents()).toContainEqual(expect.stringContaining("unboxed count"));

    await open("3", "details");
    const all = await visible("details").count();
    await page.keyboard.press("/");
    await page.keyboard.type("count$worker made");
    expect(await visible("details").count()).toBeLessThan(all);
    for (const key of ["Escape", "j", "Enter"]) await page.keyboard.press(key);
    expect(await visible(".added").first().textContent()).toContain("Int#");

    await page.fill("#search", "loops: 1");
    await page.keyboard.press("Escape");
    await open("4", "summary:has-text('blocks')");
    await visible("summary").first().click();
    expect(await visible("svg .title").allTextContents()).toContainEqual(
      expect.stringMatching(/frequency .* head of loop/),
    );

    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.keyboard.press("t");
    expect(await background()).not.toBe(light);
    expect([await page.evaluate(() => window.broken), requests.length, errors]).toEqual([undefined, 1, []]);
  } finally {
    await browser.close();
  }
});
