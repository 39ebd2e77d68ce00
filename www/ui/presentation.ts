import { computed, effect, signal } from "@preact/signals";
import { appearance } from "./appearance";
import { store } from "./page";

/** Type and strokes grow with the window's shorter side from this length on, up to a limit. */
const PLAIN_WINDOW = 420;
const MAX_MAGNIFICATION = 1.45;
/** They also grow with a picture whose side is longer than this, presented or not. */
const PLAIN_PICTURE = 680;

/** How much of the page is shown: all of it, a presentation, or the picture alone. */
class Presentation {
  private readonly presenting = signal(false);
  private readonly shorterSide = signal(0);

  readonly view = computed((): "page" | "present" | "picture" => {
    if (store.key("view") === "picture") return "picture";
    return this.presenting.value ? "present" : "page";
  });

  /** Whether the presenter has blanked the screen. */
  readonly blank = signal(false);

  /** Whether a presentation shows the text boxes, which it usually hides. */
  readonly hasControls = signal(false);

  private readonly magnification = computed(() => {
    const growth = this.view.value === "present" ? this.shorterSide.value / PLAIN_WINDOW : 1;
    return Math.max(1, Math.min(growth, MAX_MAGNIFICATION));
  });

  /** What multiplies the type and strokes of a picture with this side, in CSS pixels. */
  scaleFor(side: number): number {
    return this.magnification.value * Math.max(1, side / PLAIN_PICTURE);
  }

  /** Where full screen is refused or missing, as on an iPhone, the presentation fills the window. */
  fillScreen(): void {
    document.documentElement.requestFullscreen?.().catch(() => undefined);
  }

  enter(): void {
    this.presenting.value = true;
    this.fillScreen();
  }

  leave(): void {
    this.presenting.value = this.hasControls.value = false;
    appearance.chosenTheme.value = undefined;
    if (document.fullscreenElement) void document.exitFullscreen();
  }

  start(): void {
    // A link may start a presentation, but the key does not stay: Back would start it again.
    effect(() => {
      if (store.key("view") !== "present") return;
      this.presenting.value = true;
      store.set({ view: "" });
    });
    effect(() => {
      document.documentElement.dataset.view = this.view.value;
      document.documentElement.toggleAttribute("data-controls", this.hasControls.value);
    });
    const measure = (): void => {
      this.shorterSide.value = Math.min(innerWidth, innerHeight);
    };
    measure();
    addEventListener("resize", measure);
    // In full screen the browser keeps Escape for itself.
    document.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) this.leave();
    });
  }
}

export const presentation = new Presentation();
