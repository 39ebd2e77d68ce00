// Clouds and rasters in TikZ, and how much of TeX's fixed memory a scene takes.
import type { Cloud, Raster, Shape } from "../scene";
import { decimal } from "./decimal";

/** A raster's opacities are rounded to this many shades, so that neighbouring cells join up. */
const SHADES = 8;
/** TeX takes quadratic time over one path. */
const MARKS_PER_PATH = 40;
const MARKS_PER_LINE = 8;
/** A painted shape or a label takes about as much memory as this many dots. */
const SHAPE_COST = 8;

interface Stretch {
  row: number;
  column: number;
  length: number;
}

/** For each shade, from the faintest, the stretches of a row that have it. */
function stretches({ cells, opacity }: Raster): Stretch[][] {
  const byShade = Array.from({ length: SHADES }, (): Stretch[] => []);
  opacity.forEach((value, cell) => {
    const found = byShade[Math.round((value * SHADES) / 255) - 1];
    const row = Math.floor(cell / cells);
    const column = cell % cells;
    const last = found?.at(-1);
    if (last?.row === row && last.column + last.length === column) last.length++;
    else found?.push({ row, column, length: 1 });
  });
  return byShade;
}

function chunks<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

function paths(command: string, marks: string[]): string[] {
  return chunks(marks, MARKS_PER_PATH).map((path) => {
    const lines = chunks(path, MARKS_PER_LINE).map((line) => line.join(" "));
    return `${command} ${lines.join("\n  ")};`;
  });
}

/** A dot is a stroke of no length with round ends, which is far smaller than a circle. */
export function cloudCommands({ centres }: Cloud, colour: string, diameter: string): string[] {
  const dots = Array.from({ length: centres.length / 2 }, (_, dot) => {
    const [x, y] = [centres[2 * dot] ?? 0, centres[2 * dot + 1] ?? 0];
    return `(${decimal(x)},${decimal(y)})--+(0,0)`;
  });
  return paths(`\\draw[${colour}, line cap=round, line width=${diameter}]`, dots);
}

export function rasterCommands(raster: Raster, colour: string): string[] {
  const { x, y, width, cells } = raster;
  const corner = (column: number, row: number): string =>
    `(${decimal(x + (column * width) / cells)},${decimal(y + (row * width) / cells)})`;
  return stretches(raster).flatMap((found, shade) =>
    paths(
      `\\fill[${colour}, opacity=${decimal((shade + 1) / SHADES)}]`,
      found.map(
        ({ row, column, length }) =>
          `${corner(column, row)}rectangle${corner(column + length, row + 1)}`,
      ),
    ),
  );
}

/** In dots. */
export function texCost(shapes: readonly Shape[]): number {
  const cost = (shape: Shape): number => {
    if (shape.kind === "group") return texCost(shape.shapes);
    if (shape.kind === "cloud") return shape.centres.length / 2;
    return shape.kind === "raster" ? 2 * stretches(shape).flat().length : SHAPE_COST;
  };
  return shapes.reduce((sum, shape) => sum + cost(shape), 0);
}
