/* A view is a form that makes a command line. */
import {element} from "../dom";
import {Facts} from "../engine/protocol";
import {Field, folded, sideBySide} from "../inputs/field";
import {Layout} from "../results/curves";
import {TableExtras} from "../results/table";

export interface Question {
    /** The command, without the choice of CSV. */
    words: string[];
    title: string;
    fileName: string;
    samples?: string;
    /** For water: the text whose units T and P are shown in. */
    typedUnits?: string;
    /** Without one, nothing is plotted. */
    layout?: Layout;
    /** The output is a file to save, and standard error is its report. */
    report?: boolean;
}

export interface View {
    name: string;
    label: string;
    /** The first takes the errors that name no other. */
    fields: [Field, ...Field[]];
    /** The form above the database's panel, and below it. */
    above: HTMLElement[];
    below: HTMLElement[];
    usesDatabase: boolean;
    extras?: TableExtras;
    /** Takes a file that is dropped on the page. Without it, the file is a database. */
    takeFile?(file: File): void;
    /** database is that part of the command line. */
    question(database: string[]): Question;
}

export function commandLine(command: string, fields: Field[], database: string[], operands: string[] = []): string[] {
    const flags = [...database, ...fields.flatMap(field => field.words())];
    const rest = operands.some(operand => operand.startsWith("-")) ? [...flags, "--", ...operands] : [...operands, ...flags];
    return [...command.split(" "), ...rest];
}

/** Under the fields for T and P. */
export function conditionsHint(): HTMLElement {
    return element("p", {class: "hint"}, "A value, a list a,b,c or a range start:stop:step, then its unit. Either may be sat.");
}

export function isSaturation(field: Field): boolean {
    return /^[pt]?sat$/i.test(field.given);
}

export function choicesOf(usual: string, values: string[]): [string, string][] {
    return [["", usual], ...values.map((value): [string, string] => [value, value])];
}

export function compareSwitch(): Field {
    return new Field({key: "compare", label: "SUPCRT92’s water beside the new", kind: "switch"});
}

export interface Models {
    fields: Field[];
    box: HTMLElement;
}

/** The views share one choice of models. */
export function modelFields({models}: Facts): Models {
    const menu = (key: string, label: string, clue?: RegExp): Field =>
        new Field({key, label, clue, flag: `--${key}`, choices: choicesOf("default", models[key] ?? [])});
    const [water, scale, eos, dielectric] =
        [menu("water", "Set"), menu("scale", "Scale"), menu("eos", "Equation", /cannot serve as the solvent/), menu("dielectric", "Dielectric")];
    return {fields: [water, scale, eos, dielectric],
            box: folded("Models of water", sideBySide(water, scale), sideBySide(eos, dielectric))};
}
