import { computed, signal } from "@preact/signals";
import { keyMoments } from "../../story/track";
import { appearance } from "../../ui/appearance";
import { place } from "../../ui/lecture";
import { player, show } from "../../ui/page";
import type { Order, Subject } from "./drawings";

/** Runs with up to this many frames can be exported whole. */
export const MAX_FRAMES = 64;
/** Up to this many frames, all are exported by default. Of more, a sample is. */
const WHOLE_BY_DEFAULT = { strip: 16, slides: 40, animation: 40 };
const SAMPLE_BY_DEFAULT = { strip: 8, slides: 12, animation: 24 };
const SAMPLES = [4, 8, 12, 24];
export const LARGE_TYPE = 1.35;
/** The subjects that come in one format only. */
const ONLY_FORMAT: Partial<Record<Subject, "beamer" | "gif">> = {
  slides: "beamer",
  animation: "gif",
};

interface Chosen {
  subject: Subject;
  format: "svg" | "png" | "tikz";
  theme?: "light" | "dark";
  type?: "plain" | "large";
  caption?: "none" | "sentence";
  frames?: number;
}

/** What the user has chosen to export. The choices last until the page is closed. */
class Exporter {
  private readonly chosen = signal<Chosen>({ subject: "frame", format: "svg" });

  /** One frame for each beat if that is at most `MAX_FRAMES`, and else one for each step. */
  readonly frameCount = computed(() => {
    const track = show.story.value?.track;
    return track ? Math.max(track.steps + 1, keyMoments(track, MAX_FRAMES).length) : 1;
  });

  /** The numbers of frames on offer for the present story. */
  readonly frameOptions = computed(() => {
    const all = this.frameCount.value;
    return [...SAMPLES.filter((count) => count < all), ...(all <= MAX_FRAMES ? [all] : [])];
  });

  /** The choices, with defaults for those not made. */
  readonly choices = computed(() => {
    const { format, type, caption, frames } = this.chosen.value;
    const subject =
      this.frameCount.value === 1 && this.chosen.value.subject !== "slides"
        ? "frame"
        : this.chosen.value.subject;
    const kind = subject === "frame" ? "strip" : subject;
    const usual =
      this.frameCount.value <= WHOLE_BY_DEFAULT[kind]
        ? this.frameCount.value
        : SAMPLE_BY_DEFAULT[kind];
    return {
      subject,
      format: ONLY_FORMAT[subject] ?? format,
      caption: caption ?? "sentence",
      theme: this.chosen.value.theme ?? appearance.theme.value,
      type: type ?? (subject === "slides" ? "large" : "plain"),
      frames: this.frameOptions.value.find((count) => count === frames) ?? usual,
    };
  });

  readonly order = computed((): Order | undefined => {
    const story = show.telling.fresh.value;
    // An order is renewed with the still on screen, so that the two never differ.
    if (!story || !show.drawing.fresh.value) return undefined;
    const { subject, format, type, caption, frames } = this.choices.value;
    return {
      subject,
      story,
      moment: { step: player.step.value, beat: player.beat.value },
      zoom: show.zoom.value,
      caption: caption === "sentence" ? place.value?.slide.caption : undefined,
      scale: type === "large" ? LARGE_TYPE : 1,
      mostFrames: frames,
      forTex: format === "tikz" || format === "beamer",
      hasWords: caption === "sentence",
    };
  });

  choose(patch: Partial<Chosen>): void {
    const { subject, format, theme } = this.chosen.peek();
    // Each subject has defaults of its own for the rest.
    this.chosen.value = {
      ...(patch.subject ? { subject, format, theme } : this.chosen.peek()),
      ...patch,
    };
  }
}

export const exporter = new Exporter();
