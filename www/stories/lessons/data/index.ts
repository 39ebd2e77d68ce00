import type { Lesson } from "../lesson";
import { algorithm } from "./algorithm";
import { avoiding } from "./avoiding";
import { dimensions } from "./dimensions";
import { dynamicProgram } from "./dynamic-program";
import { grids } from "./grids";
import { merges } from "./merges";
import { monotone } from "./monotone";
import { patterns } from "./patterns";
import { separable } from "./separable";
import { twinWidth } from "./twin-width";
import { widest } from "./widest";
import { width } from "./width";
import { winWin } from "./win-win";

/** In the order of the course: each uses only what came before it. */
export const LESSONS: readonly Lesson[] = [
  patterns,
  merges,
  width,
  separable,
  grids,
  widest,
  algorithm,
  dynamicProgram,
  winWin,
  monotone,
  avoiding,
  dimensions,
  twinWidth,
];
