/* Reading what the programs write: their CSV, and their messages. */

export interface Table {
    headers: string[];
    rows: string[][];
}

/** The programs put a ' before text that a spreadsheet would run. */
function unguarded(cell: string): string {
    return cell[0] === "'" && /^'\s*[=+\-@]/.test(cell) ? cell.slice(1) : cell;
}

function cellsOf(line: string): string[] {
    if (!line.includes('"'))
        return line.split(",").map(unguarded);
    return Array.from(`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,]*)),/g),
                      ([, quoted, plain]) => unguarded(plain ?? quoted?.replaceAll('""', '"') ?? ""));
}

/** No cell of theirs holds a line break. */
export function parseTable(csv: string): Table {
    const [headers = [], ...rows] = csv.split("\n").slice(0, -1).map(cellsOf);
    return {headers, rows};
}

export function columnOf(table: Table, header: string): string[] {
    const index = table.headers.indexOf(header);
    return table.rows.map(row => row[index] ?? "");
}

/** Its index, or -1. A later column of that name is one of the user's samples. */
export function reactionColumn(table: Table): number {
    return table.headers[0] === "reaction" ? 0 : -1;
}

export interface Messages {
    /** The line that names the version, the models and the database. */
    provenance: string;
    remarks: string[];
}

export function parseMessages(text: string): Messages {
    const messages: Messages = {provenance: "", remarks: []};
    for (const line of text.split("\n")) {
        if (/^(supcrtne|h2o95) \d/.test(line))
            messages.provenance = line;
        else if (/^(supcrtne|h2o95): /.test(line))
            messages.remarks.push(line.replace(/^\w+: /, ""));
        else if (line && !line.startsWith("Try '"))
            messages.remarks.push(`${messages.remarks.pop() ?? ""}\n${line}`.trimStart());
    }
    return messages;
}
