/** The page around the sections: its style, and the script for tabs, search, keys and theme. It loads nothing. */
import { html, Markup } from "./html.ts";

const STYLE = `
:root { color-scheme: light dark; --page: light-dark(#fff, #16181d); --text: light-dark(#1c2128, #dde2ea);
  --faint: light-dark(#5b6572, #98a2b0); --rule: light-dark(#dfe3e8, #30353e); --panel: light-dark(#f6f7f9, #1e2127);
  --blue: light-dark(#1c5fc4, #79aefc); --green: light-dark(#17703a, #6fd08c); --red: light-dark(#b4232c, #ff8b8b);
  --amber: light-dark(#8a5a00, #e9b44c); --mono: ui-monospace, "DejaVu Sans Mono", monospace; }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px 18px; align-items: center;
  padding: 10px 20px; background: var(--panel); border-bottom: 1px solid var(--rule); }
h1 { margin: 0; font-size: 16px; } h2 { font-size: 14px; } main { padding: 12px 20px; overflow-x: auto; }
a { color: var(--blue); } nav a { padding: 5px 9px; border-radius: 5px; text-decoration: none; }
nav a[aria-current] { background: var(--blue); color: var(--page); } kbd { font: 11px var(--mono); opacity: .75; }
input { flex: 1; min-width: 140px; } input, button, select { font: inherit; padding: 4px 8px; }
table { width: 100%; border-collapse: collapse; } th { text-align: left; } tbody th { font-weight: 400; white-space: nowrap; }
td, th { padding: 3px 8px; vertical-align: top; } thead th { border-bottom: 1px solid var(--rule); }
.measure { position: relative; width: 16%; font-variant-numeric: tabular-nums; } .measure span { position: relative; }
.measure .bar { position: absolute; left: 2px; top: 3px; bottom: 3px; max-width: calc(100% - 4px); border-radius: 3px; opacity: .3; }
.time { background: var(--blue); } .size { background: var(--green); } .rewrites { background: var(--amber); }
.kinds, .number { color: var(--faint); } .number { width: 1%; text-align: right; }
.code, pre { font: 12.5px/1.5 var(--mono); white-space: pre-wrap; } .source td { padding: 0 8px; }
.notes { width: 48%; font-size: 12.5px; } .source tr:has(.notes div) { background: var(--panel); border-block: 1px solid var(--rule); }
.done { color: var(--green); } .missed { color: var(--red); } .allocates { color: var(--amber); }
details { border-bottom: 1px solid var(--rule); } summary { padding: 5px 6px; cursor: pointer; }
pre span { display: block; } .added { background: color-mix(in srgb, var(--green) 18%, transparent); }
.removed { background: color-mix(in srgb, var(--red) 18%, transparent); }
svg text { fill: var(--text); font: 11.5px var(--mono); } svg .title { font-weight: 700; } marker path { fill: var(--faint); }
.block { fill: var(--panel); stroke: var(--rule); } .loop { stroke: var(--blue); stroke-width: 2; } .heat { fill: var(--amber); }
.edge { fill: none; stroke: var(--faint); stroke-width: 1.3; marker-end: url(#arrow); } .back { stroke: var(--blue); }
`;

const SCRIPT = `
const [search, step] = ["search", "step"].map((id) => document.getElementById(id));
const tabs = [...document.querySelectorAll("nav a")];
function show() {
  const chosen = tabs.find((tab) => tab.hash === location.hash) ?? tabs[0];
  const wanted = search.value.toLowerCase();
  for (const tab of tabs) {
    document.querySelector("section[data-tab='" + tab.hash + "']").hidden = tab !== chosen;
    if (tab === chosen) tab.setAttribute("aria-current", "page");
    else tab.removeAttribute("aria-current");
  }
  for (const item of document.querySelectorAll("section:not([hidden]) .item")) {
    const otherStep = item.dataset.step && step.value && item.dataset.step !== step.value;
    item.hidden = Boolean(otherStep) || !item.textContent.toLowerCase().includes(wanted);
  }
}
function switchTheme() {
  const root = document.documentElement.style;
  const isDark = root.colorScheme ? root.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.colorScheme = isDark ? "light" : "dark";
}
function move(by) {
  const stops = [...document.querySelectorAll("section:not([hidden]) .item:not([hidden]) :is(summary, a)")];
  stops[Math.max(0, stops.indexOf(document.activeElement) + by)]?.focus();
}
addEventListener("hashchange", show);
addEventListener("input", show);
addEventListener("click", ({ target }) => {
  if (target.matches("a[data-step]")) step.value = target.dataset.step;
  if (target.id === "theme") switchTheme();
});
addEventListener("keydown", (event) => {
  if (event.target === search && ["Escape", "Enter"].includes(event.key)) {
    event.preventDefault(); // The browser would empty the field.
    search.blur();
  }
  if (event.target.matches("input, select") || event.ctrlKey || event.metaKey || event.altKey) return;
  const actions = { "/": () => search.focus(), t: switchTheme, j: () => move(1), k: () => move(-1) };
  const action = /^[1-4]$/.test(event.key) ? () => tabs[event.key - 1].click() : actions[event.key];
  if (action) event.preventDefault();
  action?.();
});
show();
`;

export interface Tab {
  readonly id: string;
  readonly title: string;
  readonly content: Markup;
}

export function page(title: string, tabs: readonly Tab[]): string {
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${title} · Whittle</title><style>${new Markup(STYLE)}</style></head>
<body><header><h1>${title}</h1>
<nav>${tabs.map((tab, index) => html`<a href="#${tab.id}">${tab.title} <kbd>${index + 1}</kbd></a>`)}</nav>
<input id="search" type="search" aria-label="Search" placeholder="Search ( / ), Enter, then step through with j and k">
<button id="theme" type="button">Light or dark <kbd>t</kbd></button></header>
<main>${tabs.map((tab) => html`<section data-tab="#${tab.id}" aria-label="${tab.title}">${tab.content}</section>`)}</main>
<script>${new Markup(SCRIPT)}</script></body></html>
`.source;
}
