/* The notes of a table in a few lines, so that a doubt is seen without scrolling to its row. */
import {counted} from "../dom";
import {Table} from "../engine/output";
import {Column} from "./columns";

const MOST_KINDS = 4;

/** Notes that differ only in their numbers are of one kind. The commonest kinds come first. */
export function summarizeNotes(table: Table, columns: Column[]): string[] {
    const note = table.headers.indexOf("note"), kinds = new Map<string, string[][]>();
    for (const row of table.rows) {
        const kind = row[note]?.replace(/ -?\d[\d.e+-]*/g, " #");
        if (kind)
            (kinds.get(kind) ?? kinds.set(kind, []).get(kind))?.push(row);
    }
    const state = columns.filter(({name, numeric}) => numeric && /^(T|P|Psat)$/.test(name));
    const line = (rows: string[][]): string => {
        const [first = []] = rows, alike = rows.every(row => row[note] === first[note]);
        const place = state.flatMap(({index, unit}) => first[index] ? `${Number(Number(first[index]).toPrecision(6))} ${unit}` : []);
        const lead = rows.length === 1 ? " at" : alike ? ", the first at" : ", such as at";
        return `${counted(rows.length, "row")}${place.length ? `${lead} ${place.join(" and ")}` : alike ? "" : ", such as"}: ${first[note]}`;
    };
    const sorted = [...kinds.values()].sort((a, b) => b.length - a.length), rest = sorted.slice(MOST_KINDS).flat().length;
    return [...sorted.slice(0, MOST_KINDS).map(line), ...rest ? [`${counted(rest, "more row")} with other notes, in the table`] : []];
}
