// A small map of all of π in the plot's corner, for finding one's way while zoomed in.
import { centred, centreOf } from "../area";
import { type Mark, Pen, type Positions } from "../mark";
import { wholeView } from "../projection";
import { cloud, thread } from "./points";

/** Its share of the plot's side, and how many of the points it draws. */
const SHARE = 0.25;
const MOST_POINTS = 1200;

/** It shows the points at `positions`, and the part that is in view. */
export function overview(positions: Positions): Mark {
  return {
    depth: "top",
    key: { swatch: "box", role: "ink", label: "in view, within all of π" },
    draw({ text, area, viewport, scale }) {
      const [side, margin] = [area.width * SHARE, 8 * scale];
      const frame = {
        x: area.x + area.width - side - margin,
        y: area.y + margin,
        width: side,
        height: side,
      };
      const small = new Pen(
        { text, viewport: wholeView(text.length), marks: [] },
        frame,
        scale * 0.6,
      );
      const count = Math.min(text.length, MOST_POINTS);
      const sample = Uint32Array.from({ length: count }, (_, at) => (at * text.length) / count);
      const seen = small.place(viewport);
      const lens = centred(centreOf(seen), Math.max(seen.width, 12 * scale));
      const marked = positions.slice(0, MOST_POINTS);
      return [
        {
          kind: "rect",
          ...frame,
          radius: 4 * scale,
          fill: "paper",
          stroke: "muted",
          weight: scale,
        },
        cloud(small, sample, "faint", 0.8 * scale),
        ...thread(small, marked, "embedding"),
        cloud(small, marked, "embedding", 2.6 * scale),
        { kind: "rect", ...lens, stroke: "ink", weight: 1.5 * scale },
      ];
    },
  };
}
