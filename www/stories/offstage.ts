// A view's story, told without the screen.
import { Findings } from "../state/findings";
import { Store } from "../state/store";
import type { View } from "../state/view";
import { Show, type Shown } from "./show";

/** One piece of work may start just after another ends, so nothing may be busy for this many ticks. */
const CALM_TURNS = 3;

/** Waits until all is worked out. */
export async function settled(show: Show): Promise<Shown | undefined> {
  for (let calm = 0; calm < CALM_TURNS; ) {
    await new Promise((resolve) => setTimeout(resolve));
    calm = show.findings.isBusy.value || show.isLagging.value ? 0 : calm + 1;
  }
  if (show.error.value) throw new Error(show.error.value);
  return show.shown.value;
}

/** Gives `use` the view's show, once that has settled. */
export async function offstage<T>(view: View, use: (show: Show) => T | Promise<T>): Promise<T> {
  const show = new Show(new Findings(new Store(view)));
  const ends = [show.findings.start(), show.start()];
  try {
    await settled(show);
    return await use(show);
  } finally {
    for (const end of ends) end();
  }
}
