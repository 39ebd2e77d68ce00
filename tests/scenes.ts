// What a scene holds, measured in its own pixels.
import { centred, overlaps, within } from "../www/picture/area";
import { visibleShapes } from "../www/picture/crop";
import { textWidth } from "../www/picture/typeface";
import { plainText } from "../www/picture/words";

/** All shapes, each with the offset of the groups around it. */
export function flat(shapes, [left, top] = [0, 0]) {
  return shapes.flatMap((shape) => {
    if (shape.kind !== "group") return [{ ...shape, offset: [left, top] }];
    const [right, down] = shape.offset ?? [0, 0];
    return flat(shape.shapes, [left + right, top + down]);
  });
}

/** Each piece of text, with the area that it takes. */
export function textsIn(scene) {
  return flat(visibleShapes(scene)).flatMap((shape) => {
    const [x, y] = [shape.x + shape.offset[0], shape.y + shape.offset[1]];
    if (shape.kind === "paragraph") {
      const lines = shape.lines.map((line) => plainText(line).trim());
      const width = Math.max(0, ...lines.map((line) => textWidth(line, shape.size)));
      return { text: lines.join(" "), area: { x, y, width, height: shape.height } };
    }
    if (shape.kind !== "text") return [];
    const [length, height] = [textWidth(shape.text, shape.size), 0.8 * shape.size];
    const middle = x + { start: length / 2, middle: 0, end: -length / 2 }[shape.anchor];
    const area = shape.vertical
      ? centred([x, y], height, length)
      : centred([middle, y], length, height);
    return { text: shape.text, area };
  });
}

/** The texts that lie on each other, or stick out of the scene. */
export function misplacedIn(scene) {
  const texts = textsIn(scene).filter(({ text }) => text);
  const whole = { x: -0.5, y: -0.5, width: scene.width + 1, height: scene.height + 1 };
  return texts.flatMap(({ text, area }, index) => [
    ...(within(area, whole) ? [] : [`"${text}" is clipped`]),
    ...texts
      .slice(0, index)
      .filter((other) => overlaps(area, other.area))
      .map((other) => `"${text}" lies on "${other.text}"`),
  ]);
}
