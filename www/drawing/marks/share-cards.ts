// Cards in the plot that show σ, each with one rectangle's share lit.
import { patternScene } from "../evidence/pattern-scene";
import type { Figure } from "../figure";
import type { Role } from "../palette";
import type { Projection } from "../projection";
import { type Area, type Shape, textWidth } from "../scene";
import type { Holder } from "./shares";
import { centreOf, leader, overlaps, within } from "./tags";

/** A card's side, as a part of the plot's. */
const CARD_SIDE = 0.21;
const TITLE_HEIGHT = 21;
/** A card is tried at this many places along each axis. */
const CARD_PLACES = 13;
const MAX_AVOIDED_POINTS = 200;
const MAX_AVOIDED_BOXES = 8;
/** What a card's place costs, against 1 for lying a card's side away from its rectangle. */
const COSTS = { card: 1000, entry: 100, corner: 3, edge: 1.5, point: 5 };

function cornersOf({ x, y, width, height }: Area): Area[] {
  return [x, x + width].flatMap((x) => [y, y + height].map((y) => ({ x, y, width: 0, height: 0 })));
}

/** A card for each holder: near it, and over as little as may be. */
export function placeCards(
  figure: Figure,
  holders: readonly Holder[],
  projection: Projection,
): Area[] {
  const { area, scale } = projection;
  const width = area.width * CARD_SIDE;
  const margin = 10 * scale;
  const height = width + TITLE_HEIGHT * scale;
  const { points, rectangles } = figure.frame.picture;
  const dots = (positions: ArrayLike<number> = []): Area[] =>
    Array.from(positions.length > MAX_AVOIDED_POINTS ? [] : positions, (at) => {
      const y = figure.run.text[at] ?? 0;
      return projection.box({ left: at, right: at, bottom: y, top: y }, projection.dot);
    });
  const entries = dots(figure.occurrence);
  const others = dots(points);
  const own = holders.map(({ member }) => projection.box(member));
  const boxes = [
    ...own,
    ...(rectangles.length > MAX_AVOIDED_BOXES ? [] : rectangles).map((box) => projection.box(box)),
  ];
  const corners = own.flatMap(cornersOf);
  const cards: Area[] = [];
  const costOf = (card: Area, box: Area): number => {
    const [x, y] = [card.x - margin / 2, card.y - margin / 2];
    const wider = { x, y, width: width + margin, height: height + margin };
    const met = (areas: Area[]): number => areas.filter((other) => overlaps(wider, other)).length;
    const [fromX, fromY] = centreOf(card);
    const [toX, toY] = centreOf(box);
    return (
      Math.hypot(fromX - toX, fromY - toY) / width +
      COSTS.card * met(cards) +
      COSTS.entry * met(entries) +
      COSTS.corner * met(corners) +
      COSTS.edge * met(boxes.filter((other) => !within(wider, other))) +
      (COSTS.point * met(others)) / Math.max(1, others.length / 20)
    );
  };
  const offset = (index: number, size: number): number =>
    margin + (index * (area.width - size - 2 * margin)) / (CARD_PLACES - 1);
  const places = Array.from({ length: CARD_PLACES ** 2 }, (_, index) => ({
    x: area.x + offset(index % CARD_PLACES, width),
    y: area.y + offset(Math.floor(index / CARD_PLACES), height),
    width,
    height,
  }));
  for (const box of own) {
    const costs = places.map((card) => costOf(card, box));
    cards.push(places[costs.indexOf(Math.min(...costs))] ?? box);
  }
  return cards;
}

/** For each holder, a card that shows σ with its share lit. */
export function shareCards(
  figure: Figure,
  pattern: Uint32Array,
  holders: readonly Holder[],
  projection: Projection,
): Shape[] {
  const { scale } = projection;
  const cards = placeCards(figure, holders, projection);
  return holders.flatMap(({ member, entries, hue }, index): Shape[] => {
    const box = projection.box(member);
    const card = cards[index] ?? box;
    const band = TITLE_HEIGHT * scale;
    const roleOf = (entry: number): Role | undefined => (entries.includes(entry) ? hue : undefined);
    const { shapes } = patternScene({ values: pattern, roleOf }, card.width);
    const text = `${entries.length > 0 ? "σ in" : "no σ in"} ${member.label + 1}`;
    const size = Math.min(13.5 * scale, card.width / textWidth(text, 1));
    const title = { text, size, x: centreOf(card)[0], y: card.y + band / 2 };
    return [
      ...leader(card, box, projection, hue),
      { kind: "rect", ...card, radius: 6, fill: hue },
      { kind: "rect", ...card, y: card.y + band, height: card.width, radius: 6, fill: "paper" },
      { kind: "group", shapes, offset: [card.x, card.y + band] },
      { kind: "rect", ...card, radius: 6, stroke: hue, weight: 1.6 * scale },
      { kind: "text", ...title, fill: "paper", anchor: "middle", bold: true },
    ];
  });
}
