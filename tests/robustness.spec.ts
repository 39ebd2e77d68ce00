import { Channel } from "../www/worker/channel";
import {
  button,
  expect,
  framed,
  open,
  piBox,
  plot,
  randomPermutation,
  test,
  verdict,
  watchWorkers,
} from "./page";
import { core, worker } from "./stage";

test("a browser without WebAssembly is told so", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("WebAssembly, which could not be started");
});

test("after its workers fail, the page says so, keeps the input and recovers", async ({ page }) => {
  await watchWorkers(page);
  await open(page, "pi=25314&sigma=21&step=1");
  await page.evaluate(() => {
    for (const worker of [...window.liveWorkers.keys()])
      worker.dispatchEvent(new ErrorEvent("error"));
  });
  await button(page, "Next step").click();
  await expect(page.getByRole("alert")).toContainText("crashed");
  await framed(page, 2);
  await expect(piBox(page)).toHaveValue("25314");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
});

test("a slow answer never overwrites a newer one", async ({ page }) => {
  // Holds back every reply about the first of the two texts, until the second has been answered.
  await page.addInitScript(() => {
    const held = [];
    window.heldReplies = held;
    window.Worker = class extends Worker {
      postMessage(request) {
        const isSlow = (value) =>
          (value?.values instanceof Uint32Array ? value.values : value)?.length === 7;
        this.isHeld = [request.text, ...(request.args ?? [])].some(isSlow);
        super.postMessage(request);
      }
      set onmessage(hear) {
        super.onmessage = (event) =>
          this.isHeld ? held.push([event.data, () => hear(event)]) : hear(event);
      }
      terminate() {}
    };
    // The grace after which an aborted worker is ended would also stop its reply.
    const { setTimeout: wait } = window;
    window.setTimeout = (act, time) => wait(act, time === 60 ? 1e6 : time);
  });
  await open(page, "pi=21&sigma=12");
  await piBox(page).fill("7654321");
  await page.waitForFunction(() => JSON.stringify(window.heldReplies).includes('"avoids"'));
  await piBox(page).fill("123");
  await expect(verdict(page)).toContainText("one of 3");
  await page.evaluate(() => window.heldReplies.map(([, deliver]) => deliver()));
  await page.waitForTimeout(500);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains", { timeout: 100 });
  await expect(plot(page)).toHaveAccessibleName(/3 points: 1 2 3/);
});

test("a worker that refuses its input still says how far it has grown", async () => {
  const channel = new Channel(worker(), core);
  await channel.send({ kind: "forget" });
  channel.memoryBytes = 0;
  const damaged = `pi=12&step=${"x".repeat(4_000_000)}`;
  await expect(channel.send({ kind: "call", name: "readLink", args: [damaged] })).rejects.toThrow();
  expect(channel.memoryBytes).toBeGreaterThan(damaged.length);
});

test("memory stays flat over 1,000 changes of input", async ({ page, context }) => {
  test.slow();
  await watchWorkers(page);
  await open(page);
  const session = await context.newCDPSession(page);
  const change = (from, to) =>
    piBox(page).evaluate(
      async (box, texts) => {
        const picture = document.querySelector(".plot-surface");
        for (const text of texts) {
          box.value = text;
          box.dispatchEvent(new Event("input"));
          while (!picture.ariaLabel.includes(text))
            await new Promise((resolve) => setTimeout(resolve));
        }
      },
      Array.from({ length: to - from }, (_, index) =>
        randomPermutation(12, from + index + 1).join(" "),
      ),
    );
  async function measure() {
    await page.waitForTimeout(1000);
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    const workers = await page.evaluate(() => [...window.liveWorkers.values()]);
    return { usedSize, nodes, jsEventListeners, workers };
  }
  await change(0, 200);
  const early = await measure();
  await change(200, 1000);
  const late = await measure();
  expect(late.usedSize - early.usedSize).toBeLessThan(1_000_000);
  expect(late.nodes - early.nodes).toBeLessThan(100);
  expect(late.jsEventListeners - early.jsEventListeners).toBeLessThan(100);
  expect(late.workers.length).toBeLessThanOrEqual(5);
  expect(Math.max(...late.workers)).toBeLessThan(Math.max(...early.workers) + 1_000_000);
});
