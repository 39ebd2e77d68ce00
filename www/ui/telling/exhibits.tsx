// σ drawn small beside a sentence, and the further detail of a still.
import type { JSX } from "preact";
import { entryAt, type PatternPicture, patternScene } from "../../picture/pattern";
import { pointAt, pointed } from "../../state/pointed";
import type { Exhibit, Tile } from "../../story/story";
import { useSize } from "../controls/hooks";
import { SceneCanvas } from "../controls/scene-canvas";
import { Sentence } from "../controls/sentence";

/** Pointing at an entry lights its point in π, and the other way round. */
export function Inset({ of }: { of: PatternPicture }): JSX.Element {
  const [room, { width }] = useSize<HTMLDivElement>();
  const point = ({ offsetX }: PointerEvent): void =>
    pointAt({ entry: entryAt(offsetX / width, of.values.length) });
  return (
    <div
      class="inset"
      ref={room}
      onPointerMove={point}
      onPointerDown={point}
      onPointerLeave={() => pointAt({})}
    >
      {width > 0 && <SceneCanvas scene={patternScene(of, width, pointed.value.entry)} />}
    </div>
  );
}

function TileView({ of: { pattern, name, caption, isChosen, choose } }: { of: Tile }): JSX.Element {
  const plot = <SceneCanvas scene={patternScene(pattern, choose ? 40 : 56)} />;
  if (choose)
    return (
      <button
        type="button"
        class="exhibit-tile"
        aria-label={name}
        aria-pressed={isChosen}
        onClick={choose}
      >
        {plot}
      </button>
    );
  return (
    <span class="exhibit-tile" role="img" aria-label={name}>
      {plot}
      {caption && <Sentence of={caption} />}
    </span>
  );
}

export function Exhibits({ of = [] }: { of: readonly Exhibit[] | undefined }): JSX.Element | null {
  if (of.length === 0) return null;
  return (
    <div class="exhibits">
      {of.map(({ caption, groups }, index) => (
        <figure key={index}>
          <figcaption class="aside">
            <Sentence of={caption} />
          </figcaption>
          {groups.map((tiles, group) => (
            <span key={group} class="exhibit-group">
              {tiles.map((tile) => (
                <TileView key={tile.name} of={tile} />
              ))}
            </span>
          ))}
        </figure>
      ))}
    </div>
  );
}
