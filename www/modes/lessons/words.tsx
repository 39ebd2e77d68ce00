import type { JSX } from "preact";
import { Name } from "../../parts/controls/name";
import type { Prose } from "./lesson";
import { type Piece, pieces } from "./prose";

function Part({ piece }: { piece: Piece }): JSX.Element {
  switch (piece.kind) {
    case "words":
      return <>{piece.text.replace(/ ([=×]) /g, "\u00a0$1\u00a0")}</>;
    case "name":
      return <Name label={piece.label} />;
    case "claim":
      return (
        <span class="claim">
          <Words of={piece.shown} />
        </span>
      );
    case "styled":
      return (
        <piece.style class={piece.colour}>
          <Words of={piece.inner} />
        </piece.style>
      );
  }
}

export function Words({ of }: { of: Prose }): JSX.Element {
  return (
    <>
      {pieces(of).map((piece, index) => (
        <Part key={index} piece={piece} />
      ))}
    </>
  );
}
