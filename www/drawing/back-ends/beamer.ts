// Scenes as the overlays of one Beamer frame.
import type { Palette } from "../palette";
import type { Scene } from "../scene";
import { escapeTex } from "./tex-text";
import { colourName, defineColours, sceneCommands, tikzPicture } from "./tikz";

export interface Slide {
  scene: Scene;
  /** What stands beside the picture, in TeX. */
  caption: string;
}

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

/** A whole document. Its colours, its picture and its one frame can be copied into another. */
export function writeBeamer(slides: Slide[], palette: Palette, title: string): string {
  const picture = tikzPicture(overlays(slides.map(({ scene }) => sceneCommands(scene))));
  const captions = slides.map(({ caption }, index) => `\\only<${index + 1}>{${caption}}%`);
  const [ink, paper] = [colourName("ink"), colourName("paper")];
  const body = String.raw`\setbeamercolor{normal text}{fg=${ink}, bg=${paper}}
\setbeamercolor{frametitle}{fg=${ink}}
\setbeamertemplate{navigation symbols}{}
\begin{document}

% Beamer copies a frame's body several times, so the picture stays outside it.
\def\permwidthpicture{%
${picture}
}

\begin{frame}{${escapeTex(title)}}
\begin{columns}[c, onlytextwidth]
\begin{column}{0.54\textwidth}
\resizebox{\linewidth}{!}{\permwidthpicture}
\end{column}
\begin{column}{0.42\textwidth}
\begin{overlayarea}{\linewidth}{0.55\textheight}
\raggedright
${captions.join("\n")}
\end{overlayarea}
\end{column}
\end{columns}
\end{frame}

\end{document}
`;
  const opening = ["\\documentclass[aspectratio=169]{beamer}", "\\usepackage{tikz}"];
  return [...opening, ...defineColours(palette, body), body].join("\n");
}
