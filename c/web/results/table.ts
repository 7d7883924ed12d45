/* A table on the screen. Rows are added as it is scrolled, so that a long one shows at once. */
import {button, element} from "../dom";
import {reactionColumn, Table} from "../engine/output";
import {Column} from "./columns";

const ROWS_AT_ONCE = 40;

export interface TableExtras {
    /** Makes each name a button. */
    onName?(name: string): void;
    /** Of water's properties, by name. With it a single row is listed downwards. */
    meanings?: Map<string, string>;
}

function cellOf(column: Column, row: string[], {onName}: TableExtras): HTMLElement {
    const cell = row[column.index] ?? "";
    if (column.numeric)
        return element("td", {class: "number", title: cell}, column.show(cell));
    if (onName && column.header === "name")
        return element("td", {}, button(cell, () => onName(cell), {class: "quiet", title: "Show its properties"}));
    return element("td", {class: column.header === "note" ? "note" : column.header === "finding" ? "prose" : ""}, cell);
}

function listing(columns: Column[], row: string[], meanings: Map<string, string>): HTMLElement {
    const heads = ["property", "value", "unit", "meaning"].map(text => element("th", {scope: "col", class: text === "value" ? "number" : ""}, text));
    const lines = columns.map(column => element("tr", {},
        element("th", {scope: "row"}, column.label), cellOf(column, row, {}), element("td", {}, column.unit),
        element("td", {class: "faint"}, meanings.get(column.name.replace(/^(liq|vap)_/, "")) ?? "")));
    return element("table", {}, element("thead", {}, element("tr", {}, ...heads)), element("tbody", {}, ...lines));
}

export function showTable(frame: HTMLElement, table: Table, all: Column[], extras: TableExtras): void {
    const {rows} = table, reaction = reactionColumn(table);
    /* The first of a sheet's own columns usually names the sample, so it leads. */
    const columns = [...new Set([...all.filter(column => column.carried).slice(0, 1), ...all])]
        .filter(({header, index}) => index !== reaction && (header !== "note" || rows.some(row => row[index])));
    frame.onscroll = null;
    if (extras.meanings && rows.length === 1 && rows[0]) {
        frame.replaceChildren(listing(columns, rows[0], extras.meanings));
        return;
    }
    const heads = columns.map(({label, unit, numeric, name}) =>
        element("th", {scope: "col", class: numeric ? "number" : "", title: extras.meanings?.get(name) ?? ""}, label, element("small", {}, unit)));
    const body = element("tbody"), grouped = rows.some(row => row[reaction] !== rows[0]?.[reaction]);
    const note = table.headers.indexOf("note");
    let shown = 0;
    const addRows = (count: number): void => {
        for (const row of rows.slice(shown, shown + count)) {
            if (grouped && row[reaction] !== rows[shown - 1]?.[reaction])
                body.append(element("tr", {class: "heading"}, element("th", {colspan: String(columns.length)}, row[reaction] ?? "")));
            body.append(element("tr", row[note] ? {class: "noted"} : {}, ...columns.map(column => cellOf(column, row, extras))));
            shown++;
        }
    };
    addRows(ROWS_AT_ONCE);
    frame.replaceChildren(element("table", {"aria-rowcount": String(rows.length + 1)},
                                  element("thead", {}, element("tr", {}, ...heads)), body));
    frame.onscroll = () => {
        if (frame.scrollTop + 2 * frame.clientHeight > frame.scrollHeight)
            addRows(5 * ROWS_AT_ONCE);
    };
}
