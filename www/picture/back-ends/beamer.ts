// Scenes as the overlays of Beamer frames.

import type { Palette } from "../palette";
import type { Scene } from "../scene";
import { texComment } from "./tex-text";
import { colourName, defineColours, sceneCommands, tikzPicture } from "./tikz";

/** A command, and the slides from `first` to `last` that have it. */
interface Lasting {
  command: string;
  first: number;
  last: number;
}

/**
 * Weaves the slides' commands into one list, in which each slide finds its own in their order.
 * What stays from one slide to the next, such as the points, is then written once.
 */
function weave(slides: string[][]): Lasting[] {
  let woven: Lasting[] = [];
  slides.forEach((commands, before) => {
    const places = new Map<string, number>();
    woven.forEach(({ command, last }, place) => {
      if (last === before && !places.has(command)) places.set(command, place);
    });
    const pieces: Lasting[][] = [];
    let taken = 0;
    for (const command of commands) {
      const place = places.get(command) ?? -1;
      const kept = place >= taken ? woven[place] : undefined;
      if (kept) {
        kept.last++;
        pieces.push(woven.slice(taken, place + 1));
        taken = place + 1;
      } else {
        pieces.push([{ command, first: before + 1, last: before + 1 }]);
      }
    }
    woven = [...pieces, woven.slice(taken)].flat();
  });
  return woven;
}

function overlays(slides: string[][]): string[] {
  return weave(slides).map(({ command, first, last }) => {
    if (first === 1 && last === slides.length) return command;
    return `\\only<${first === last ? first : `${first}-${last}`}>{${command}}`;
  });
}

/**
 * Beamer's text is 140 mm wide on a page that is 90 mm high. A scene of this shape, scaled to that
 * width, fits whatever it holds.
 */
export const SLIDE = { width: 980, height: 580 };

function frameOf(slides: Scene[]): string {
  return String.raw`% Beamer copies a frame's body several times, so the picture stays outside it.
\def\permwidthpicture{%
${tikzPicture(overlays(slides.map(sceneCommands)))}
}

\begin{frame}<1-${slides.length}>[plain]
\resizebox{\linewidth}{!}{\permwidthpicture}
\end{frame}
`;
}

/**
 * A whole document, whose parts can be copied into another. Each frame is a list of scenes as large
 * as `SLIDE`. The `title` goes into a comment.
 */
export function writeBeamer(frames: Scene[][], palette: Palette, ...title: string[]): string {
  const body = String.raw`\setbeamercolor{background canvas}{bg=${colourName("paper")}}
\setbeamertemplate{navigation symbols}{}

\begin{document}

${frames.map(frameOf).join("\n")}
\end{document}
`;
  const opening = ["\\documentclass[aspectratio=169]{beamer}", "\\usepackage{tikz}"];
  const heading = texComment(...title, "Drawn by permwidth. Compile it with pdflatex.");
  return [heading, ...opening, ...defineColours(palette, body), body].join("\n");
}
