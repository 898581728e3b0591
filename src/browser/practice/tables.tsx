// The statistical tables, as a drawer beside whatever screen is shown.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Grid } from "../../render/tables.js";
import { WORDS } from "../common/words.js";
import { useDrawer } from "./hooks.js";
import { PARTS } from "./parts.js";
import { W } from "./wording.js";

const html = (markup: string): { dangerouslySetInnerHTML: { __html: string } } => ({
  dangerouslySetInnerHTML: { __html: markup },
});

function GridBlock({ caption, head, rows }: Grid): JSX.Element {
  return (
    <div class="grid-block">
      <p {...html(caption)} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="grid" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {head.map((cell) => (
                <th key={cell} {...html(cell)} />
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, cells }) => (
              <tr key={label}>
                <th>{label}</th>
                {cells.map((cell, i) => (
                  <td key={i}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

let lastShown = "normal";

export function Tables({ close }: { close(): void }): JSX.Element {
  const [shown, setShown] = useState(lastShown);
  const drawer = useRef<HTMLElement>(null);
  const groups = (PARTS.load("tables") as typeof import("../../render/tables.js")).tableGroups(WORDS);
  lastShown = shown;
  useDrawer("tables");
  useLayoutEffect(() => drawer.current?.querySelector<HTMLElement>("[aria-pressed=true]")?.focus(), []);
  return (
    <aside
      id="tables"
      aria-label={W.tables}
      ref={drawer}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div class="table-tabs">
        {groups.map(({ id, title }) => (
          <button key={id} type="button" aria-pressed={id === shown} onClick={() => setShown(id)}>
            {title}
          </button>
        ))}
        <button type="button" id="print-tables" onClick={() => print()}>
          {W.print}{" "}
        </button>
        <button type="button" id="close-tables" onClick={close}>
          {W.close}{" "}
        </button>
      </div>
      {groups.map(({ id, title, grids, laws }) => (
        <section key={id} data-table={id} class={id === shown ? "shown" : undefined}>
          <h2>{title}</h2>
          {grids.map((grid) => (
            <GridBlock key={grid.caption} {...grid} />
          ))}
          {laws.map(({ name, facts }) => (
            <div key={name} class="law">
              <h3>{name}</h3>
              <p>
                {facts.map((fact) => (
                  <span key={fact} {...html(fact)} />
                ))}
              </p>
            </div>
          ))}
        </section>
      ))}
    </aside>
  );
}
