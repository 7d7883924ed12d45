/* Water's T and P in the units that were typed, as in the program's text. Its CSV has K and MPa. */
import {Table} from "../engine/output";

const ZERO_CELSIUS_K = 273.15, BAR_PER_MPA = 10;

/** °C and bar, unless typed has kelvins or pascals. The rounding takes off what the conversion adds. */
export function showInTypedUnits(table: Table, typed: string): void {
    const convert = (index: number, header: string, formula: (value: number) => number): void => {
        table.headers[index] = header;
        for (const row of table.rows)
            if (row[index])
                row[index] = String(Number(formula(Number(row[index])).toPrecision(12)));
    };
    table.headers.slice(0, 2).forEach((header, index) => {
        if (header === "T_K" && !/[\d\s_([]K\b/i.test(typed))
            convert(index, "T_C", T => Number((T - ZERO_CELSIUS_K).toFixed(10)));
        if (/^P(sat)?_MPa$/.test(header) && !/Pa\b/i.test(typed))
            convert(index, header.replace("MPa", "bar"), P => P * BAR_PER_MPA);
    });
}
