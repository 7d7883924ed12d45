/* From a table to curves: which column runs along the axis, and which rows belong together. */
import {reactionColumn, Table} from "../engine/output";
import {Column, withUnit} from "./columns";

/** How the states of a table were given. */
export interface Layout {
    /** The names of the columns that were inputs. */
    inputs: string[];
    /** Samples are separate points. A search has roots, which are drawn as P against T. */
    kind: "grid" | "samples" | "search";
}

/** What can be drawn: one column, or old with new, or liquid with vapour. */
export interface Quantity {
    key: string;
    title: string;
    columns: Column[];
}

export interface Point {
    x: number;
    y: number;
    note: string;
}

export interface Curve {
    label: string;
    /** The curves of one group of rows share a colour. */
    group: number;
    dashed: boolean;
    joined: boolean;
    points: Point[];
}

const VARIANT = /^(liq|vap)_|_(old|new)(?=_|$)/g;
const VARIANT_IN_LABEL = /^(liquid|vapour) | (old|new)\b/g;

function inputColumns(columns: Column[], layout: Layout): Column[] {
    return layout.inputs.flatMap(name => columns.find(column => column.numeric && column.name === name) ?? []);
}

export function quantitiesOf(columns: Column[], layout: Layout): Quantity[] {
    if (layout.kind === "search")
        return columns.filter(({name}) => name === "P").map(P => ({key: P.header, title: withUnit(P), columns: [P]}));
    const inputs = inputColumns(columns, layout), found = new Map<string, Quantity>();
    for (const column of columns) {
        if (!column.numeric || inputs.includes(column))
            continue;
        const key = column.header.replace(VARIANT, "");
        const title = withUnit({label: column.label.replace(VARIANT_IN_LABEL, ""), unit: column.unit});
        found.set(key, {key, title, columns: [...found.get(key)?.columns ?? [], column]});
    }
    return [...found.values()];
}

function numberIn(row: string[], {index}: Column): number {
    return row[index] ? Number(row[index]) : NaN;
}

function isMonotonic(values: number[]): boolean {
    const steps = values.slice(1).map((value, i) => value - (values[i] ?? NaN));
    return !steps.some(step => step > 0) || !steps.some(step => step < 0);
}

/** The columns of x and y for each curve of a group. A search of old beside new has T_old or P_old. */
function variantsOf(columns: Column[], x: Column, y: Quantity): {x: Column; y: Column; words: string[]}[] {
    const oldOf = (column: Column): Column => columns.find(({name}) => name === `${column.name}_old`) ?? column;
    return y.columns.flatMap(column => oldOf(x) !== x || oldOf(column) !== column ?
        [{x: oldOf(x), y: oldOf(column), words: ["old"]}, {x, y: column, words: ["new"]}] :
        {x, y: column, words: column.label.match(VARIANT_IN_LABEL)?.map(word => word.trim()) ?? []});
}

/** A line must not join liquid to vapour, as if there were states between them. */
function breakAtBoiling(points: (Point & {phase?: string})[]): Point[] {
    return points.flatMap((point, i) => /^(liquid,vapour|vapour,liquid)$/.test(`${points[i - 1]?.phase},${point.phase}`) ?
        [{x: point.x, y: NaN, note: ""}, point] : point);
}

/** The input with the most values, and the one whose values each make a curve. */
function chooseAxes(table: Table, columns: Column[], layout: Layout): [Column | undefined, Column | undefined] {
    if (layout.kind === "search")
        return [columns.find(({name}) => name === "T"), columns.find(({name}) => /^logK(_new)?$/.test(name))];
    const count = ({index}: Column): number => new Set(table.rows.map(row => row[index])).size;
    const [x, other] = inputColumns(columns, layout).sort((a, b) => count(b) - count(a));
    return [x, layout.kind === "grid" ? other : undefined];
}

export function curvesOf(table: Table, columns: Column[], layout: Layout, y: Quantity): {x: Column; curves: Curve[]} | undefined {
    const [x, other] = chooseAxes(table, columns, layout);
    if (!x)
        return undefined;
    const reaction = reactionColumn(table), note = table.headers.indexOf("note");
    const several = table.rows.some(row => row[reaction] !== table.rows[0]?.[reaction]), groups = new Map<string, string[][]>();
    for (const row of table.rows) {
        const fixed = !other ? "" : layout.kind === "search" ? `log K = ${other.show(row[other.index] ?? "").replace(/\.?0+$/, "")}` :
                      `${Number(Number(row[other.index]).toPrecision(10))} ${other.unit}`;
        const label = [several ? row[reaction] : "", fixed].filter(part => part).join(", ");
        (groups.get(label) ?? groups.set(label, []).get(label))?.push(row);
    }
    const curves = [...groups].flatMap(([label, rows], group) => variantsOf(columns, x, y).map((variant): Curve => {
        const {words} = variant;
        const phase = [words.includes("old") ? "phase_old" : "phase_new", "phase"].map(name => table.headers.indexOf(name)).find(i => i >= 0);
        const points = rows.map(row => ({x: numberIn(row, variant.x), y: numberIn(row, variant.y), note: row[note] ?? "", phase: row[phase ?? -1]}))
            .filter(point => Number.isFinite(point.x));
        if (layout.kind === "grid")
            points.sort((a, b) => a.x - b.x);
        /* The roots of a search may lie on several branches. */
        const joined = layout.kind === "grid" ||
                       (layout.kind === "search" && isMonotonic(points.map(p => p.x)) && isMonotonic(points.map(p => p.y)));
        return {label: [label, ...words].filter(part => part).join(", "), group, joined, points: joined ? breakAtBoiling(points) : points,
                dashed: words.includes("old") || words.includes("vapour")};
    }));
    return {x, curves: curves.filter(curve => curve.points.some(point => Number.isFinite(point.y)))};
}
