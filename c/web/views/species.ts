/* Browsing a database: supcrtne species and supcrtne check. */
import {element} from "../dom";
import {Field, sideBySide} from "../inputs/field";
import {choicesOf, commandLine, View} from "./view";

export function speciesView(onName: (name: string) => void): View {
    const pattern = new Field({key: "search", label: "Name or formula", example: "acetate, or Fe*"});
    const holds = new Field({key: "element", label: "With all", flag: "--element", example: "Fe,S"});
    const within = new Field({key: "within", label: "With only", flag: "--within", example: "Ca,C"});
    const kind = new Field({key: "class", label: "Class", flag: "--class",
                            choices: choicesOf("any", ["mineral", "gas", "liquid", "aqueous"])});
    const energy = new Field({key: "energy", label: "Energy", flag: "--energy", choices: choicesOf("J", ["cal"])});
    const audit = new Field({key: "audit", label: "Show the audit of its records", kind: "switch"});
    const filters: View["fields"] = [pattern, holds, within, kind, energy];
    return {
        name: "species", label: "Species", fields: [...filters, audit], usesDatabase: true, extras: {onName},
        above: [element("div", {class: "group"}, pattern.box, sideBySide(holds, within), sideBySide(kind, energy)),
                element("div", {class: "group"}, audit.box)],
        below: [],
        question(database) {
            for (const field of filters)
                field.control.disabled = audit.given !== "";
            return audit.given ?
                {words: commandLine("supcrtne check", [], database), title: "Audit of the records", fileName: "audit.csv"} :
                {words: commandLine("supcrtne species", filters, database, pattern.given ? [pattern.given] : []),
                 title: "Species at 25 °C and 1 bar", fileName: "species.csv"};
        },
    };
}
