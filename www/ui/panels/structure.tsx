import "./structure.css";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Measures, Substitution } from "#wasm";
import { list, number, plural, range, sentence } from "../../picture/format";
import { type Resource, useResource } from "../../state/resource";
import { NEW_TEXT, PLAIN_RUN, source } from "../../state/view";
import type { Watch } from "../../worker/channel";
import { compute } from "../../worker/pool";
import { LinkButton } from "../controls/action";
import { answer, decomposition, inputs, store, structure, width as widthOfPi } from "../page";
import { Profile } from "./profile";

const PARTITION_SECONDS = 20;
const PROFILE_SECONDS = 10;

const useOfPi = <T,>(task: (text: Uint32Array, watch: Watch) => Promise<T>): Resource<T> =>
  useResource(structure.ofPi(task));

/** The measures g and d, narrowed further by the least width that the page has seen for π. */
function useMeasures(): Measures | undefined {
  const found = structure.measures.fresh;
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
  const [low = 0, high = 0] = props.range ?? [];
  return (
    <li>
      <span>
        <i>{props.letter}</i>{" "}
        <b>{props.range ? `${low === high ? "= " : ""}${range(low, high)}` : "…"}</b>{" "}
        {props.range && <small>{low === high ? "exact" : "bounds"}</small>}
      </span>
      <span class="aside">
        {props.name} {props.children}
      </span>
    </li>
  );
}

/** Puts a piece of evidence in the plot, and takes it out again. */
function Evidence({ kind, name }: { kind: string; name: string }): JSX.Element {
  const isShown = store.key("evidence") === kind;
  const label = isShown ? "Hide" : "Show";
  return (
    <LinkButton
      name={`${label} the ${name}`}
      onClick={() => store.set({ evidence: isShown ? "" : kind, zoom: "" })}
    >
      {label}
    </LinkButton>
  );
}

function separability({ formula, longestSimple }: Substitution, length: number): string {
  if (longestSimple === undefined) return `Separable: π = ${formula}.`;
  if (longestSimple === length)
    return "Not separable, and simple: no block of points is an interval on both axes.";
  return `Not separable: the longest simple permutation that it is built from has ${number(longestSimple)} entries. π = ${formula}.`;
}

function Restricted(): JSX.Element {
  const restricted = useResource((watch) => {
    const shown = decomposition.run.value;
    const [positions, found] = [answer.occurrence.value, answer.decision.value];
    if (!shown?.complete || !positions || shown.text !== found?.text.values) return undefined;
    return shown
      .ask("restrictTo", [positions], watch)
      .then((result) => ({ ...result, pattern: found.pattern.values }));
  }).fresh.value;
  if (!restricted) return <>This needs a complete decomposition, and an occurrence of σ.</>;
  const { width, merges, pattern } = restricted;
  const open = (): void =>
    store.update({ ...PLAIN_RUN, pi: source(list(pattern, " ", Infinity)), merges }, NEW_TEXT);
  return (
    <>
      On the marked occurrence alone, these merges are a {number(width)}-wide decomposition of σ.{" "}
      <LinkButton onClick={open}>Open it</LinkButton>
    </>
  );
}

export function StructurePanel(): JSX.Element {
  const parts = structure.parts.fresh.value;
  const measures = useMeasures();
  const partition = useOfPi((text, watch) =>
    compute("monotoneRuns", [text, PARTITION_SECONDS], watch),
  );
  const threes = useOfPi((text, watch) => compute("profile", [text, 3, PROFILE_SECONDS], watch));
  const fours = useOfPi((text, watch) => compute("profile", [text, 4, PROFILE_SECONDS], watch));
  const [hasFours, setHasFours] = useState(false);
  const [runs, width] = [partition.fresh.value, widthOfPi.bounds.value];
  const length = inputs.pi.values.value?.length ?? 0;
  const colourRuns = (): void =>
    store.update({ ...PLAIN_RUN, step: 1, beat: undefined, strategy: "monotone" }, NEW_TEXT);
  const widestPossible = decomposition.run.value?.widestPossible;
  const [closest, distance] = parts?.closestPair ?? [];
  const pair = closest && Uint32Array.from(closest);
  const upper = widthOfPi.upperBound.value ?? Infinity;
  return (
    <div class="structure">
      {inputs.pi.keepsTies.value && (
        <p class="aside">
          <b>All of this is for π with its ties broken.</b>
        </p>
      )}
      <ul class="measures">
        <Measure letter="g" name="The largest grid." range={measures?.ranges.grid}>
          {measures && <Evidence kind="grid" name="grid" />}
        </Measure>
        <Measure
          letter="d"
          name="Every sub-pattern has a d-close pair."
          range={measures?.ranges.closePairs}
        />
        <Measure
          letter="w"
          name={`The width${widestPossible ? `, at most ${number(widestPossible)} at this length` : ""}.`}
          range={width && [width.lower, upper]}
        >
          {width && width.lower > 1 && <Evidence kind="width" name="evidence for the width" />}
        </Measure>
      </ul>
      <dl>
        <dt>Substitution</dt>
        <dd>
          {parts ? separability(parts.substitution, length) : "…"}{" "}
          {parts && parts.substitution.blocks.length > 1 && (
            <Evidence kind="blocks" name="blocks" />
          )}
        </dd>
        <dt>Closest pair</dt>
        <dd>
          {pair
            ? `Points ${list(pair, " and ")} are ${distance}-close.`
            : parts
              ? "There is only one point."
              : "…"}{" "}
          {pair && <Evidence kind="pair" name="closest pair" />}
        </dd>
        <dt>Monotone runs</dt>
        <dd>
          {runs ? (
            <>
              {plural(runs.rising + runs.falling, "run")} ({number(runs.rising)} rising,{" "}
              {number(runs.falling)} falling),{" "}
              {runs.isMinimal ? "the fewest possible" : "perhaps not the fewest"}, so <i>w</i> ≤{" "}
              {number(runs.widthBound)}.{" "}
              <LinkButton onClick={colourRuns}>Colour and merge them</LinkButton>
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
        <dt>Counts</dt>
        <dd>
          <Profile counts={threes} />
          <span class="unpresented">
            {hasFours && <Profile counts={fours} />}
            <LinkButton onClick={() => setHasFours(!hasFours)}>
              {hasFours ? "Hide" : "Show"} length 4
            </LinkButton>
          </span>
        </dd>
      </dl>
    </div>
  );
}
