// Always light, like the paper it is meant for. Every colour is backed by a word, for grey printers.
export const STYLE = `
* { box-sizing: border-box }
html { font: 14px/1.45 Inter, "Segoe UI", Helvetica, Arial, sans-serif; color: #1a1d24; background: #eef0f3; print-color-adjust: exact }
body { margin: 0 }
main { max-width: 960px; margin: 32px auto; padding: 56px 64px; background: #fff; box-shadow: 0 1px 4px #0002; overflow-wrap: break-word }
h1 { margin: 0; font-size: 2em; line-height: 1.2; letter-spacing: -0.01em }
h2 { margin: 2em 0 0.6em; font-size: 1.2em; break-after: avoid }
p, ul { margin: 0.6em 0 }
h2 + p { break-after: avoid }
ul { padding-left: 1.2em }
li + li { margin-top: 0.25em }
b, strong, th, h1, h2 { font-weight: 600 }
small, figcaption, .note, dt, th, .basis { color: #5a6170 }
small { display: block; font-size: 0.9em }
small, .note { white-space: pre-line }
a { color: #3b49c4; text-decoration: none }
.kind { margin: 0 0 0.5em; font-size: 0.85em; font-weight: 600; letter-spacing: 0.08em; text-transform: uppercase; color: #3b49c4 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.3em 1.6em; margin: 1.3em 0; padding-top: 1.1em; border-top: 2px solid #1a1d24 }
dd { margin: 0 }
code { font: 0.92em ui-monospace, Consolas, monospace; overflow-wrap: anywhere }
.good { --ink: #13703f; --ground: #e4f5ea }
.warn { --ink: #855400; --ground: #fdf2d9 }
.bad { --ink: #be2231; --ground: #fdebec }
.plain { --ink: #3c424f; --ground: #eef0f3 }
.quiet { --ink: #5a6170; --ground: none }
.verdict { margin: 0; padding: 0.9em 1.2em; border-left: 4px solid var(--ink); background: var(--ground) }
.verdict strong { display: block; font-size: 1.35em; color: var(--ink) }
.badge { padding: 0.12em 0.55em; border-radius: 4px; font-size: 0.9em; font-weight: 600; white-space: nowrap; color: var(--ink); background: var(--ground) }
figure { margin: 0 }
.picture { border: 1px solid #e3e5ea }
.picture svg { display: block; margin: auto; max-width: 100%; height: auto; max-height: 44em }
@media screen { .landscape .picture { overflow-x: auto } .landscape svg { max-width: none; max-height: none; zoom: 0.65 } }
figcaption { margin-top: 0.5em; font-size: 0.9em }
table { width: 100%; margin: 0.8em 0; border-collapse: collapse; table-layout: fixed; font-variant-numeric: tabular-nums }
th, td { padding: 0.5em 1em 0.5em 0; border-bottom: 1px solid #e3e5ea; text-align: left; vertical-align: baseline }
th { border-color: #8a91a0; font-size: 0.85em }
th:last-child, td:last-child { padding-right: 0 }
td p { margin: 0 0 0.25em }
td ul { margin: 0; padding: 0; list-style: none }
tr, .whole, .landscape { break-inside: avoid }
.risks tr { break-inside: auto }
.headlines th:last-child { width: 12% }
.conflicts th:last-child { width: 12% }
:is(.rules, .headlines, .conflicts) th:first-child { width: 11% }
.rules th:last-child, .fixes th:last-child { width: 19% }
.log-rules th:first-child { width: 61% }
.plan th:nth-child(2) { width: 36% }
.plan th:nth-child(3) { width: 17% }
.plan th:nth-child(4) { width: 10% }
.plan th:nth-child(5) { width: 12% }
.plan :is(th, td):nth-child(n + 4), :is(.steps, .rules, .fixes, .headlines, .conflicts, .holders) :is(th, td):last-child { padding-right: 0; text-align: right }
:is(.risks, .eligible) th:first-child { width: 28% }
.holders th:nth-child(-n + 2), :is(.decisions, .stuck) th:first-child, .decisions th:nth-child(2) { width: 22% }
.holders th:last-child { width: 9% }
.holders tr:has(+ tr td:first-child:empty) td:first-child { border: 0 }
.risks th:nth-child(2) { width: 19% }
.sign-off { display: grid; grid-template-columns: 2fr 1fr 2fr; gap: 2em; margin-top: 4.5em }
.sign-off span { padding-top: 0.3em; border-top: 1px solid #8a91a0; font-size: 0.9em }
@media screen and (max-width: 720px) { main { margin: 0; padding: 24px 16px } table { table-layout: auto } }
@media print {
  html { font-size: 9.5pt; background: none }
  main { max-width: none; margin: 0; padding: 0; box-shadow: none }
  .landscape { page: wide }
  .landscape h2, .landscape + section h2 { margin-top: 0 }
  .picture { border: 0 }
}
@page {
  margin: 18mm 18mm 20mm;
  @bottom-left { font: 7pt Helvetica, Arial, sans-serif; color: #5a6170 }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 7pt Helvetica, Arial, sans-serif; color: #5a6170 }
}
@page wide { size: landscape }
`;
