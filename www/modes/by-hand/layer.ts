// Choosing rectangles in the plot, and the preview drawn on it.
import type { Member, Trial } from "#wasm";
import type { Figure } from "../../drawing/figure";
import type { Key } from "../../drawing/key";
import { VIEW_KEYS } from "../../drawing/legend";
import { memberOf } from "../../drawing/marks/labels";
import { bands, dashedBox, outline, viewed } from "../../drawing/marks/rectangles";
import { tagger } from "../../drawing/marks/tags";
import type { Projection } from "../../drawing/projection";
import type { Shape } from "../../drawing/scene";
import { membersInView } from "../../parts/plot/hit";
import { plot } from "../../state/plot";
import type { PlotLayer } from "../../state/plot-layer";
import { chooser } from "./chooser";
import { lookahead } from "./lookahead";

/** Up to this many members, points too bear the names that their buttons have. */
const MAX_NAMED_POINTS = 12;

function chosenMembers(shown: Figure): Member[] {
  const first = chooser.choice.value && memberOf(shown, chooser.choice.value.first);
  return chooser.preview.value?.merge.parts ?? (first ? [first] : []);
}

/** The width that would follow, and the names that the sentence uses. */
function tags(trial: Trial, shown: Figure, projection: Projection): Shape[] {
  const { merge, before, after } = trial;
  const tag = tagger(shown, projection);
  const { x, y, width, height } = dashedBox(merge.made, projection);
  const text = after > before ? `width ${before} → ${after}` : `width stays ${after}`;
  return [
    ...merge.parts.flatMap((part) =>
      tag(projection.box(part), String(part.label + 1), "rectangle", false, true),
    ),
    ...tag({ x, y, width, height }, text, lookahead.isCostly(trial) ? "error" : "ink", true),
  ];
}

/** Where points are close together, the outline of a viewed one is no larger than its dot. */
function viewedPoints({ seen }: Trial, projection: Projection): Shape[] {
  const { pad, dot, scale } = projection;
  if (pad > dot + 3 * scale) return [];
  return (["xView", "yView"] as const).flatMap((fill, axis) =>
    (seen[axis] ?? [])
      .filter((member) => member.left === member.right)
      .map((point) => outline(point, projection, { fill, fillOpacity: 0.3 }, dot + 5 * scale)),
  );
}

const ARROWS: Record<string, { byValue: boolean; direction: number }> = {
  ArrowLeft: { byValue: false, direction: -1 },
  ArrowRight: { byValue: false, direction: 1 },
  ArrowDown: { byValue: true, direction: -1 },
  ArrowUp: { byValue: true, direction: 1 },
};

/** Points at the next member in the order of their left edges, or of their bottom edges. */
function pointAlong(shown: Figure, byValue: boolean, direction: number): void {
  const boxes = new Map(shown.frame.picture.rectangles.map((box) => [box.label, box]));
  const edge = (label: number): number =>
    byValue
      ? (boxes.get(label)?.bottom ?? shown.run.text[label] ?? 0)
      : (boxes.get(label)?.left ?? label);
  const members = membersInView(shown).sort((a, b) => edge(a) - edge(b));
  const from = plot.pointed.peek() ?? chooser.choice.peek()?.first ?? shown.frame.last?.made.label;
  const at = members.indexOf(from ?? -1);
  plot.pointed.value = members.at(
    at < 0 ? Math.min(0, direction) : (at + direction) % members.length,
  );
}

export const mergeLayer: PlotLayer = {
  get layers() {
    const own = { next: false, gridding: false, occurrence: false, widest: false, parts: false };
    // The last merge's bands, and then the names, give way to the preview's.
    return {
      ...own,
      ...(chooser.choice.value && { views: false }),
      ...(chooser.preview.value && { labels: false }),
    };
  },

  get keys(): Key[] {
    const chosen: Key = { swatch: "box", role: "pointed", label: "chosen" };
    const box: Key = { swatch: "dashedBox", role: "ink", label: "their box" };
    if (chooser.preview.value) return [chosen, box, ...VIEW_KEYS];
    return chooser.choice.value ? [chosen] : [];
  },

  tags(shown) {
    if (shown.frame.size > MAX_NAMED_POINTS) return [];
    const points = membersInView(shown).filter((label) => label < shown.run.text.length);
    return points.flatMap((label) => memberOf(shown, label) ?? []).map((member) => ({ member }));
  },

  get cursor() {
    return plot.pointed.value === undefined ? "" : "pointer";
  },

  under(shown, projection) {
    const { pad, dot, scale } = projection;
    const paint = {
      fill: "pointed",
      fillOpacity: 0.34,
      stroke: "pointed",
      weight: 3 * scale,
    } as const;
    return [
      ...(chooser.preview.value ? bands(chooser.preview.value.merge.made, projection) : []),
      ...chosenMembers(shown).map((member) =>
        outline(
          member,
          projection,
          paint,
          member.left === member.right ? Math.max(pad, dot + 4 * scale) : pad,
        ),
      ),
    ];
  },

  over(shown, projection) {
    const trial = chooser.preview.value;
    if (!trial) return [];
    return [
      ...viewedPoints(trial, projection),
      ...viewed(trial.seen, projection),
      dashedBox(trial.merge.made, projection, { stroke: "ink", weight: 2 * projection.scale }),
      ...tags(trial, shown, projection),
    ];
  },

  pointer({ kind, label, native }) {
    if (kind !== "click") return false;
    if (label === undefined) chooser.clear();
    else chooser.press(label, native.pointerType === "mouse");
    return native.pointerType !== "mouse";
  },

  key(event) {
    const shown = plot.figure.peek();
    const arrow = ARROWS[event.key];
    const label = plot.pointed.peek();
    if (!shown || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return false;
    if (arrow) pointAlong(shown, arrow.byValue, arrow.direction);
    else if (event.key !== "Enter" && event.key !== " ") return false;
    else if (label !== undefined) chooser.press(label, true);
    else if (chooser.choice.peek()) chooser.confirm();
    else pointAlong(shown, false, 1);
    return true;
  },
};
