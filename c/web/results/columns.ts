/* The columns of a program's table: their headings for a reader, and how their numbers are rounded. */
import {Table} from "../engine/output";

export interface Column {
    index: number;
    header: string;
    /** The header without its unit. */
    name: string;
    label: string;
    unit: string;
    /** Words, and whatever is carried through from samples, are shown as they are. */
    numeric: boolean;
    carried: boolean;
    show(cell: string): string;
}

const UNIT = /_([^_]*[/.%][^_]*|[CKFV]|[kMG]?Pa|k?barg?|atm|psig?)$/;
const WORDS = /^(reaction|note|region|phase.*|name|class|formula|reference|source|file|species|level|topic|finding)$/;
const AFTER_THE_NOTE = /^(E0|logQ|affinity|Eh)(_old|_new|_change\w*)?$/;
const SYMBOLS: Record<string, string> = {
    logK: "log\u00A0K", logQ: "log\u00A0Q", dG: "ΔG", dH: "ΔH", dS: "ΔS", dV: "ΔV", dCp: "ΔCp", E0: "E°", rho: "ρ", eps: "ε",
    alpha: "α", kappa: "κ", sigma: "σ", liq: "liquid", vap: "vapour",
};
/** As in the programs' text tables. */
const DECIMALS = new Map(Object.entries({
    logK: 3, logQ: 3, dG: 0, dH: 0, dS: 2, dV: 2, dCp: 1, affinity: 0, E0: 4, Eh: 4, G: 0, H: 0, S: 3, V: 3,
}));
const DIGITS = 7, DIGITS_OF_A_CHANGE = 4;

function unitText(unit: string): string {
    return unit.replace(/^[CF]$/, "°$&").replace(/(?<=m|K|Pa)[23](?!\.\d)/g, power => power === "2" ? "²" : "³")
        .replace(/\.(?!\d)/g, " ");
}

function general(value: number, digits: number): string {
    const size = Math.abs(value);
    return value === 0 ? "0" : size < 1e-4 || size >= 10 ** digits ? value.toExponential(digits - 1) : value.toPrecision(digits);
}

/** For T, P and the like: the fewest decimals that show every value, or 4. None if some are too small for that. */
function fewestDecimals(values: number[]): number | undefined {
    return [0, 1, 2, 3].find(decimals => values.every(value => Number(value.toFixed(decimals)) === value)) ??
           (values.some(value => value !== 0 && Math.abs(value) < 0.1) ? undefined : 4);
}

function decimalsOf(table: Table, index: number, name: string, unit: string): number | undefined {
    if (/^([TP](sat|_old)?|charge|line)$/.test(name) || unit === "g/cm3")
        return fewestDecimals(table.rows.map(row => Number(row[index])));
    const [quantity = "", variant] = name.split("_"), ofWater = table.headers.some(header => header.startsWith("phase"));
    const decimals = ofWater ? undefined : DECIMALS.get(quantity);
    return decimals === undefined ? undefined : decimals + (variant ? 1 : 0) + (unit === "kJ/mol" ? 3 : 0);
}

export function describeColumns(table: Table): Column[] {
    const note = table.headers.indexOf("note");
    return table.headers.map((header, index): Column => {
        const unit = UNIT.exec(header)?.[1] ?? "", name = header.replace(UNIT, "");
        const carried = note >= 0 && index > note &&
                        !(AFTER_THE_NOTE.test(name) && table.rows.every(row => /^(-?\d[\d.e+-]*)?$/.test(row[index] ?? "")));
        if (carried || WORDS.test(header))
            return {index, header, name: header, label: carried ? header : header.replace("_", " "), unit: "",
                    numeric: false, carried, show: cell => cell};
        const decimals = decimalsOf(table, index, name, unit), digits = name.includes("_change") ? DIGITS_OF_A_CHANGE : DIGITS;
        const label = /^d.*_d[TP]/.test(name) ? name.replace("_", "/") : name.split("_").map(word => SYMBOLS[word] ?? word).join(" ");
        return {index, header, name, label, unit: unitText(unit), numeric: true, carried, show(cell) {
            const value = Number(cell);
            if (cell === "" || !Number.isFinite(value))
                return cell;
            return (decimals === undefined ? general(value, digits) : value.toFixed(decimals)).replace(/^-(?=[0.]+$)/, "").replace(/^-/, "−");
        }};
    });
}

export function withUnit({label, unit}: {label: string; unit: string}): string {
    return unit ? `${label} (${unit})` : label;
}
