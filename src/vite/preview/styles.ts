/** It stands in the application's pages, whose own rules must not reach it. */
export const BOX_STYLE: string = `
cshtml-box, cshtml-box *, cshtml-faults, cshtml-faults :not(style) { all: revert; box-sizing: border-box }
cshtml-box, cshtml-faults { all: initial; color: #78350f; font: 12px/1.4 system-ui, sans-serif }
cshtml-box { display: inline-grid; box-sizing: border-box; max-width: min(100%, 340px); margin: 2px; padding: 4px 8px; vertical-align: middle;
  border: 1px dashed #d97706; border-radius: 6px; background: #fffbeb; cursor: help; overflow-wrap: anywhere }
cshtml-box:not(:has(span)) { max-width: min(100%, 120px); padding: 0 5px }
cshtml-box code, cshtml-faults code { overflow: hidden; font: 600 11px/1.5 ui-monospace, monospace; text-overflow: ellipsis; white-space: nowrap }
cshtml-faults { position: fixed; right: 12px; bottom: 12px; z-index: 99998; max-width: min(460px, 100vw - 24px);
  border: 1px solid #f59e0b; border-radius: 10px; background: #fffbeb; box-shadow: 0 4px 16px #0002 }
cshtml-faults summary { padding: 6px 12px; font-weight: 600; cursor: pointer }
cshtml-faults ul { max-height: 60vh; margin: 0; padding: 0; overflow: auto }
cshtml-faults li { display: grid; gap: 2px; padding: 8px 12px; border-top: 1px solid #fde68a; overflow-wrap: anywhere }`

export const SHELL_STYLE: string = `
:root { color-scheme: light dark; font: 13px/1.5 system-ui, sans-serif;
  --text: light-dark(#1c1b29, #e7e6f0); --dim: light-dark(#666479, #9d9bb0); --line: light-dark(#e4e3ed, #2f2e3d);
  --panel: light-dark(#fff, #1b1a25); --ground: light-dark(#f3f2f8, #121119); --accent: light-dark(#5b3fd6, #a996ff);
  --good: light-dark(#157f4b, #5fd39a); --bad: light-dark(#c4283c, #ff8b98); --warn: light-dark(#a15c07, #f4bf66) }
* { box-sizing: border-box; scrollbar-width: thin }
[hidden] { display: none !important }
body { display: grid; grid-template: 'side bar bar' 52px 'side main details' minmax(0, 1fr) / 264px minmax(0, 1fr) 324px;
  height: 100vh; margin: 0; color: var(--text); background: var(--panel) }
a { color: inherit; text-decoration: none }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px }
code, pre { font: 11.5px/1.5 ui-monospace, monospace }
h2 { margin: 20px 0 8px; color: var(--dim); font-size: 11px; letter-spacing: .07em; text-transform: uppercase }
.tag, .count { flex: none; padding: 0 7px; border-radius: 9px; font-size: 11px; font-weight: 500;
  background: color-mix(in srgb, currentColor 11%, transparent) }
.sample, .optional, .required, .limit { color: var(--dim) }
.data, .filled, .fine { color: var(--good) }
.error, .missing, .unrendered { color: var(--bad) }
.warning { color: var(--warn) }
.count.limit { color: var(--accent) }

.side { grid-area: side; display: flex; flex-direction: column; min-height: 0; border-right: 1px solid var(--line) }
.side header { display: flex; flex: none; gap: 10px; align-items: center; height: 52px; padding: 0 16px; font-size: 15px }
.logo { display: grid; flex: none; place-content: center; width: 26px; height: 26px; border-radius: 8px; color: #fff;
  font-weight: 700; background: linear-gradient(135deg, #7c5cff, #4a2fc0) }
#filter { margin: 0 12px 4px; padding: 7px 10px; border: 1px solid var(--line); border-radius: 8px; font: inherit; background: var(--ground) }
#list { padding: 0 8px 24px; overflow: auto }
#list h2 { margin: 18px 8px 0; color: var(--text) }
#list h2 small { color: var(--dim); font-size: inherit; font-weight: 400 }
#list h3 { margin: 8px 8px 2px; color: var(--dim); font-size: 11.5px; font-weight: 400; overflow-wrap: anywhere }
#list a { display: flex; gap: 4px; align-items: center; padding: 4px 8px 4px 16px; border-radius: 7px }
#list a:hover { background: var(--ground) }
#list a[aria-current] { color: var(--accent); font-weight: 600; background: color-mix(in srgb, var(--accent) 12%, transparent) }
.name, .path, .side header b { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.name { flex: 1 }

.bar { grid-area: bar; display: flex; gap: 16px; align-items: center; padding: 0 16px; border-bottom: 1px solid var(--line) }
h1 { display: flex; flex: 1; gap: 10px; align-items: center; min-width: 0; margin: 0; font-size: 14px; font-weight: 600 }
h1 a { flex: none; color: var(--dim); font-size: 12px; font-weight: 400 }
h1 a:hover, .ring a:hover { color: var(--accent); text-decoration: underline }
.kind { color: var(--accent) }
.widths { display: flex; padding: 2px; border-radius: 8px; background: var(--ground) }
.widths label { padding: 3px 12px; border-radius: 6px; color: var(--dim); cursor: pointer }
.widths label:has(:checked) { color: var(--text); background: var(--panel); box-shadow: 0 1px 2px #0002 }
.widths label:has(:focus-visible) { outline: 2px solid var(--accent) }
.widths input { position: absolute; opacity: 0; pointer-events: none }
main { grid-area: main; padding: 16px; overflow: auto; background: var(--ground) }
iframe { display: block; width: 100%; height: 100%; margin: auto; border: 0; border-radius: 10px; color-scheme: light;
  background: #fff; box-shadow: 0 0 0 1px var(--line), 0 6px 24px #0000000f }

#details { grid-area: details; padding: 0 16px 24px; overflow: auto; border-left: 1px solid var(--line); overflow-wrap: anywhere }
#details p { margin: 6px 0 }
#details pre { margin: 8px 0; padding: 8px 10px; overflow: auto; border-radius: 8px; color: var(--text); background: var(--ground) }
#details .json { max-height: 46vh }
.ring { display: grid; gap: 8px; padding: 8px 10px 10px; border: 1px solid var(--line); border-radius: 10px; font-weight: 600;
  background: color-mix(in srgb, var(--accent) 3%, transparent) }
.ring.own { padding: 12px 10px; border-color: var(--accent); background: color-mix(in srgb, var(--accent) 10%, transparent) }
.ring.own > a { color: var(--accent) }
.ring ul { display: grid; gap: 4px; margin: 0; padding: 0; font-size: 12px; font-weight: 400 }
.ring li { display: flex; gap: 8px; justify-content: space-between; padding: 3px 8px; border: 1px solid transparent; border-radius: 6px;
  background: color-mix(in srgb, currentColor 11%, transparent) }
.ring li b { font-weight: 500 }
.ring li span { flex: none }
.ring li:is(.optional, .required, .missing) { border: 1px dashed color-mix(in srgb, currentColor 60%, transparent); background: none }
.or { color: var(--dim); text-align: center }
.finding { margin-bottom: 14px; padding-left: 10px; border-left: 3px solid }
.finding.limit { color: var(--accent) }
.finding p { color: var(--text) }
.finding header span, .finding .help { color: var(--dim) }

@media (max-width: 1000px) {
  body { grid-template: 'side bar' 52px 'side main' minmax(0, 2fr) 'side details' minmax(0, 1fr) / 220px minmax(0, 1fr) }
  #details { border-top: 1px solid var(--line); border-left: 0 }
  .widths { display: none }
}`
