import "./structure.css";
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Measures, Substitution } from "#wasm";
import { type Mark, overlayOf } from "../../drawing/evidence/mark";
import { gridMarks } from "../../drawing/evidence/regions";
import { answer } from "../../state/answer";
import { camera } from "../../state/camera";
import { decomposition } from "../../state/decomposition";
import { pi } from "../../state/inputs";
import { pause, type Resource, useResource } from "../../state/resource";
import { PLAIN_RUN, source } from "../../state/state";
import { store } from "../../state/store";
import { widthOfPi } from "../../state/width";
import type { Watch } from "../../worker/channel";
import { compute } from "../../worker/pool";
import { list, number, plural, sentence } from "../controls/format";
import { usePlotLayer } from "../plot/hooks";
import { Profile } from "./profile";
import { blockMarks, pairMarks, pointMarks } from "./structure-evidence";

const MEASURE_SECONDS = 2;
const PARTITION_SECONDS = 20;
const PROFILE_SECONDS = 10;
/** In a longer π, the points of a piece of evidence are zoomed to. */
const LONGEST_SEEN_WHOLE = 200;

interface Evidence {
  name: string;
  /** The permutation it belongs to. */
  text: Uint32Array;
  marks: Mark[];
}

function useOfPi<T>(task: (text: Uint32Array, watch: Watch) => Promise<T>): Resource<T> {
  return useResource((watch) => {
    const text = pi.values.value;
    return text && pause(text.length > 100 ? 200 : 0, watch).then(() => task(text, watch));
  });
}

/** The measures g and d, narrowed further by the least width that the page has seen for π. */
function useMeasures(): Measures | undefined {
  const found = useOfPi((text, watch) => compute("measures", [text, MEASURE_SECONDS], watch)).fresh;
  const narrowed = useResource((watch) => {
    const width = widthOfPi.upperBound.value;
    if (!found.value || width === undefined) return undefined;
    return compute("measuresUnderWidth", [found.value.ranges, width], watch);
  }).fresh;
  return found.value && { ...found.value, ranges: narrowed.value ?? found.value.ranges };
}

function Measure(props: {
  letter: string;
  name: string;
  range: readonly [number, number] | undefined;
  children?: ComponentChildren;
}): JSX.Element {
  const [low, high] = props.range ?? [];
  return (
    <li>
      <span>
        <i>{props.letter}</i>{" "}
        <b>
          {low === undefined || high === undefined
            ? "…"
            : low === high
              ? `= ${number(low)}`
              : `${number(low)} to ${number(high)}`}
        </b>{" "}
        {props.range && <small>{low === high ? "exact" : "bounds"}</small>}
      </span>
      <span class="why">
        {props.name} {props.children}
      </span>
    </li>
  );
}

function Action({
  label,
  name,
  onClick,
}: {
  label: string;
  name?: string;
  onClick: () => void;
}): JSX.Element {
  return (
    <button type="button" class="link" aria-label={name} onClick={onClick}>
      {label}
    </button>
  );
}

function separability({ formula, longestSimple }: Substitution, length: number): string {
  if (longestSimple === undefined) return `Separable: π = ${formula}.`;
  if (longestSimple === length)
    return "Not separable, and simple: no block of points is an interval on both axes.";
  return `Not separable: its longest simple skeleton has ${number(longestSimple)} entries. π = ${formula}.`;
}

function Restricted(): JSX.Element {
  const restricted = useResource((watch) => {
    const [shown, positions, found] = [
      decomposition.run.value,
      answer.occurrence.value,
      answer.decision.value,
    ];
    if (!shown?.complete || !positions || shown.text !== found?.text.values) return undefined;
    return shown
      .ask("restrictTo", [positions], watch)
      .then((result) => ({ ...result, pattern: found.pattern.values }));
  }).fresh.value;
  if (!restricted) return <>This needs a complete decomposition, and an occurrence of σ.</>;
  const { width, merges, pattern } = restricted;
  const open = (): void =>
    store.update({ ...PLAIN_RUN, pi: source(list(pattern, " ", Infinity)), merges });
  return (
    <>
      On the marked occurrence alone, these merges are a {number(width)}-wide decomposition of σ.{" "}
      <Action label="Open it" onClick={open} />
    </>
  );
}

export function StructurePanel(): JSX.Element {
  const structure = useOfPi((text, watch) => compute("structure", [text], watch)).fresh.value;
  const measures = useMeasures();
  const partition = useOfPi((text, watch) =>
    compute("monotoneRuns", [text, PARTITION_SECONDS], watch),
  );
  const threes = useOfPi((text, watch) => compute("profile", [text, 3, PROFILE_SECONDS], watch));
  const fours = useOfPi((text, watch) => compute("profile", [text, 4, PROFILE_SECONDS], watch));
  const [runs, width, length] = [
    partition.fresh.value,
    widthOfPi.bounds.value,
    pi.values.value?.length ?? 0,
  ];
  const lit = useSignal<Evidence | undefined>(undefined);
  const evidence = lit.value?.text === decomposition.run.value?.text ? lit.value : undefined;
  usePlotLayer(
    useMemo(
      () => evidence && overlayOf(evidence.marks, evidence.text.length, "other points"),
      [evidence],
    ),
  );

  function hide(): void {
    lit.value = undefined;
    camera.lookAt(undefined);
  }

  function toggle(
    name: string,
    marksOn: (text: Uint32Array) => Mark[],
    points?: Uint32Array,
  ): JSX.Element {
    const showing = evidence?.name === name;
    const onClick = (): void => {
      const text = pi.values.value;
      hide();
      if (showing || !text) return;
      lit.value = { name, text, marks: marksOn(text) };
      if (points && length > LONGEST_SEEN_WHOLE) camera.lookAtPoints(points);
    };
    const label = showing ? "Hide" : "Show";
    return <Action label={label} name={`${label} the ${name}`} onClick={onClick} />;
  }

  function colourRuns(): void {
    hide();
    store.update({ ...PLAIN_RUN, strategy: "monotone" });
  }

  const [closest, distance] = structure?.closestPair ?? [];
  const pair = closest && Uint32Array.from(closest);
  const witness = width?.witness;
  const upper = widthOfPi.upperBound.value ?? Infinity;
  return (
    <div class="structure">
      {pi.keepsTies.value && (
        <p class="why">
          <b>All of this is for π with its ties broken.</b>
        </p>
      )}
      <ul class="measures">
        <Measure letter="g" name="The largest grid." range={measures?.ranges.grid}>
          {measures && toggle("grid", () => gridMarks(measures.largestGrid))}
        </Measure>
        <Measure
          letter="d"
          name="Every sub-pattern has a d-close pair."
          range={measures?.ranges.closePairs}
        />
        <Measure letter="w" name="The width." range={width && [width.lower, upper]}>
          {witness &&
            toggle(
              "evidence for the width",
              () => pointMarks(witness, `at least ${width.lower} wide by themselves`),
              witness,
            )}
        </Measure>
      </ul>
      <dl>
        <dt>Substitution</dt>
        <dd>
          {structure ? separability(structure.substitution, length) : "…"}{" "}
          {structure &&
            structure.substitution.blocks.length > 1 &&
            toggle("blocks", () => blockMarks(structure.substitution.blocks))}
        </dd>
        <dt>Closest pair</dt>
        <dd>
          {pair
            ? `Points ${list(pair, " and ")} are ${distance}-close.`
            : structure
              ? "There is only one point."
              : "…"}{" "}
          {pair && toggle("closest pair", (text) => pairMarks(text, pair), pair)}
        </dd>
        <dt>Monotone runs</dt>
        <dd>
          {runs ? (
            <>
              {plural(runs.rising + runs.falling, "run")} ({number(runs.rising)} rising,{" "}
              {number(runs.falling)} falling),{" "}
              {runs.isMinimal ? "the fewest possible" : "perhaps not the fewest"}, so <i>w</i> ≤{" "}
              {number(runs.widthBound)}.{" "}
              <Action label="Colour and merge them" onClick={colourRuns} />
            </>
          ) : partition.error.value ? (
            sentence(partition.error.value)
          ) : (
            "…"
          )}
        </dd>
        <dt>Restriction</dt>
        <dd>
          <Restricted />
        </dd>
        <dt>Counts, length 3</dt>
        <dd>
          <Profile counts={threes} />
        </dd>
        <dt>Counts, length 4</dt>
        <dd>
          <Profile counts={fours} />
        </dd>
      </dl>
    </div>
  );
}
