// One colour a meaning. The style sheets get these as custom properties: `xView` is `--x-view`.

const light = {
  paper: "#ffffff",
  ink: "#1b2236",
  muted: "#5a6379",
  faint: "#b9bfcd",
  rule: "#e0e3eb",
  rectangle: "#7d859b",
  xView: "#0a66c2",
  yView: "#b84e00",
  widest: "#b8187a",
  embedding: "#00794f",
  grid: "#9333c9",
  gridding: "#0e7481",
  pointed: "#f2b600",
  error: "#c2233c",
  run0: "#c41d72",
  run1: "#087c8c",
  run2: "#8a6d00",
  run3: "#6b4de6",
  run4: "#8a5a3c",
  run5: "#4d7514",
};

export type Role = keyof typeof light;
export type Palette = Record<Role, string>;

const dark: Palette = {
  paper: "#12151f",
  ink: "#e9ecf5",
  muted: "#9ea7bd",
  faint: "#525b73",
  rule: "#2d3447",
  rectangle: "#8790a8",
  xView: "#62b0ff",
  yView: "#ffa14f",
  widest: "#ff8fd0",
  embedding: "#3ddc9b",
  grid: "#d397ff",
  gridding: "#4fc9d6",
  pointed: "#ffd43b",
  error: "#ff8494",
  run0: "#ff7ab8",
  run1: "#45d0e3",
  run2: "#e8cb4a",
  run3: "#a898ff",
  run4: "#cfa184",
  run5: "#a2d25c",
};

export const PALETTES = { light, dark };

export function customProperty(role: string): string {
  return `--${role.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

const RUN_ROLES = ["run0", "run1", "run2", "run3", "run4", "run5"] as const;

/** The colour of a monotone run. */
export function runRole(run: number): Role {
  return RUN_ROLES[run % RUN_ROLES.length] ?? "run0";
}
