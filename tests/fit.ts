// Runs in the page: opens whatever can be opened, and lists what is then cut off.

/** Self-contained, since it is sent to the browser as text. */
export async function openEverything() {
  const faults = new Set();
  const opened = new Set();
  const isPhone = innerWidth < 600;
  const isOwnScreen = document.documentElement.dataset.view === "page";
  const all = (selector, within = document) =>
    [...within.querySelectorAll(selector)].filter((node) =>
      node.checkVisibility({ visibilityProperty: true }),
    );
  const nameOf = (node) =>
    (node.ariaLabel || node.textContent || node.className || node.nodeName).trim().slice(0, 40);
  const frame = () => new Promise(requestAnimationFrame);

  async function settled() {
    const busy = "[aria-busy=true], [data-verdict=working]";
    let [before, calm] = ["", 0];
    for (let tries = 0; calm < 3 && tries < 600; tries++) {
      await frame();
      const now = document.body.innerHTML;
      calm = now === before && !document.querySelector(busy) ? calm + 1 : 0;
      before = now;
    }
  }

  /** Why `box`, which belongs to `element`, cannot be seen whole, if it cannot. */
  function cutBy(element, box) {
    const sticksOut = (outer) => ({
      x: box.left < outer.left - 1.5 || box.right > outer.right + 1.5,
      y: box.top < outer.top - 3 || box.bottom > outer.bottom + 3,
    });
    let [scrolls, floats, escapes] = [false, false, false];
    for (let at = element; at !== document.body && !floats; at = at.parentElement) {
      const style = getComputedStyle(at);
      if (style.display === "contents" || (escapes && style.position === "static")) continue;
      // Hidden on purpose, or shortened with a mark that says so.
      if (style.clipPath !== "none" || style.textOverflow === "ellipsis") return undefined;
      const out = sticksOut(at.getBoundingClientRect());
      const holds = style.overflow !== "visible" || at.matches(".column, .button");
      // What is meant to scroll is within reach of the keys. Beside the plot only a panel may, and not in a hall.
      scrolls ||=
        style.overflowY === "auto" &&
        (isPhone ||
          at.matches("[tabindex], dialog, .menu-list, .set-list") ||
          (isOwnScreen && at.matches(".column-body:has(.panel)")));
      const slides =
        style.overflowX === "auto" &&
        style.scrollbarWidth !== "none" &&
        !at.matches(".column-lead, .column-body, .popup");
      if (slides && out.x) return undefined;
      if (holds && (out.x || (out.y && !scrolls))) return `.${at.classList[0] ?? at.nodeName}`;
      floats = style.position === "fixed";
      escapes = style.position === "absolute";
    }
    const out = sticksOut(new DOMRect(0, 0, document.documentElement.clientWidth, innerHeight));
    const pageScrolls = isPhone;
    return out.x || (out.y && !scrolls && (floats || !pageScrolls)) ? "the window" : undefined;
  }

  function inspect(where, within = document.body) {
    const report = (node, cause) => cause && faults.add(`${where}: "${nameOf(node)}" by ${cause}`);
    for (const node of all("button, select, canvas, .popup, dialog", within.parentElement))
      report(node, cutBy(node, node.getBoundingClientRect()));
    for (const tip of all("[role=tooltip]"))
      if (tip.scrollWidth > tip.clientWidth || tip.scrollHeight > tip.clientHeight)
        report(tip, "its own box");
    const walker = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const text = walker.currentNode;
      const range = new Range();
      range.selectNodeContents(text);
      const box = range.getBoundingClientRect();
      if (text.data.trim() && box.width > 0) report(text, cutBy(text.parentElement, box));
    }
  }

  const pressEscape = () =>
    document.activeElement.dispatchEvent(
      new KeyboardEvent("keydown", { key: "Escape", bubbles: true, cancelable: true }),
    );

  async function visitDialogs(where, opener) {
    const labels = all(".menu-item")
      .map(nameOf)
      .filter((label) => label.includes("…"));
    for (const label of labels) {
      all(".menu-item")
        .find((item) => nameOf(item) === label)
        .click();
      await settled();
      const dialog = document.querySelector("dialog[open]");
      for (const subject of [undefined, ...all("fieldset:first-of-type input", dialog).slice(1)]) {
        subject?.click();
        await settled();
        opened.add("dialog");
        inspect(`${where} › ${label}`, dialog);
      }
      dialog.close();
      await settled();
      opener.click();
      await frame();
    }
  }

  /** Each term and menu, once for each place that it stands in. */
  const seen = new Set();
  async function visitPopups(where) {
    for (const opener of all(".term > button, .menu > button")) {
      const { x, y } = opener.getBoundingClientRect();
      const place = [nameOf(opener), x + scrollX, y + scrollY].join();
      if (seen.has(place)) continue;
      seen.add(place);
      opener.scrollIntoView({ block: "nearest" });
      opener.click();
      await frame();
      const [popup] = all(".popup", opener.parentElement);
      if (!popup) faults.add(`${where}: "${nameOf(opener)}" does not open`);
      if (!popup) continue;
      opened.add(popup.role ?? "menu");
      inspect(`${where} › ${nameOf(opener)}`, popup);
      if (!opened.has("dialog")) await visitDialogs(where, opener);
      pressEscape();
      await frame();
    }
    scrollTo(0, 0);
  }

  /** Looks at the page, then behind each switch that is new on it. */
  const SWITCHES = ".column :is([aria-label=Details] > button, button[aria-expanded], .show-why)";
  async function visit(where, known) {
    await settled();
    inspect(where);
    await visitPopups(where);
    const idOf = (node) => node.dataset.subject ?? nameOf(node);
    const switches = () => all(SWITCHES).filter((node) => !node.matches(".menu > *, .term > *"));
    const fresh = switches()
      .map(idOf)
      .filter((id) => !known.includes(id));
    for (const id of fresh) {
      const find = () => switches().find((node) => idOf(node) === id);
      const isTab = find()?.matches(".tabs > *");
      find()?.click();
      opened.add(isTab ? "tab" : "panel");
      await visit(`${where} › ${id}`, [...known, ...fresh]);
      (find() ?? all("[aria-label^=Back], [aria-label=Close]")[0])?.click();
      await settled();
    }
  }

  const place = [
    document.querySelector("main").dataset.mode,
    document.documentElement.dataset.view,
  ];
  await visit(place.join(" "), []);
  return { faults: [...faults], opened: [...opened].sort() };
}
