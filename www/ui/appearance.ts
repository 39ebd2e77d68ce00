import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { customProperty, PALETTES } from "../picture/palette";

function mediaQuery(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

/** What the system prefers, and the colours that follow. */
class Appearance {
  private readonly prefersDark = mediaQuery("(prefers-color-scheme: dark)");
  readonly reducedMotion = mediaQuery("(prefers-reduced-motion: reduce)");

  /** Overrules the system's theme, which may not suit a projector. */
  readonly chosenTheme = signal<"light" | "dark" | undefined>(undefined);
  readonly theme = computed(
    () => this.chosenTheme.value ?? (this.prefersDark.value ? "dark" : "light"),
  );
  readonly palette = computed(() => PALETTES[this.theme.value]);

  /** Device pixels to a CSS pixel. */
  readonly density = signal(devicePixelRatio);

  start(): void {
    addEventListener("resize", () => {
      this.density.value = devicePixelRatio;
    });
    effect(() => {
      document.documentElement.style.colorScheme = this.chosenTheme.value ?? "";
      for (const [role, colour] of Object.entries(this.palette.value)) {
        document.documentElement.style.setProperty(customProperty(role), colour);
      }
    });
  }
}

export const appearance = new Appearance();
